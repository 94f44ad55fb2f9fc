package dev.tickproof.mission;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One of a few enum constants or booleans, written by name in any letter case. */
record ChoiceType<T>(List<T> choices) implements ValueType<T> {

  static final ChoiceType<Boolean> SWITCH = new ChoiceType<>(List.of(true, false));

  @Override
  public T parse(String text) throws BadValue {
    for (T choice : choices) {
      if (show(choice).equalsIgnoreCase(text)) {
        return choice;
      }
    }
    throw new BadValue(text, "is not one of the choices. Write " + expected() + ".");
  }

  @Override
  public String show(T value) {
    return value.toString().toLowerCase(Locale.ROOT);
  }

  @Override
  public Object export(T value) {
    return value instanceof Boolean ? value : show(value);
  }

  @Override
  public String expected() {
    return String.join(" or ", choices.stream().map(this::show).toList());
  }

  @Override
  public Map<String, Object> schema() {
    return Map.of("enum", choices.stream().map(this::export).toList());
  }
}
