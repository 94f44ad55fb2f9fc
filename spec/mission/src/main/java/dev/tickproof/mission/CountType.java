package dev.tickproof.mission;

import java.util.Map;

/** A whole number between two limits. */
record CountType(int min, int max) implements ValueType<Integer> {

  @Override
  public Integer parse(String text) throws BadValue {
    if (!text.matches("[+-]?[0-9]+")) {
      throw new BadValue(text, "cannot be read. Write " + expected() + ".");
    }
    // YAML 1.1 reads 010 as eight, and YAML 1.2 as ten.
    if (text.matches("[+-]?0+[1-9][0-9]+")) {
      throw new BadValue(text, "could be octal or decimal. Leave out the leading zero.");
    }
    boolean fitsAnInt = text.length() < 10;
    if (!fitsAnInt || Integer.parseInt(text) < min || Integer.parseInt(text) > max) {
      throw new BadValue(text, "is out of limits. Write " + expected() + ".");
    }
    return Integer.valueOf(text);
  }

  @Override
  public String show(Integer value) {
    return value.toString();
  }

  @Override
  public Object export(Integer value) {
    return value;
  }

  @Override
  public String expected() {
    return min == max ? String.valueOf(min) : "a whole number from " + min + " to " + max;
  }

  @Override
  public Map<String, Object> schema() {
    return Map.of("type", "integer", "minimum", min, "maximum", max);
  }
}
