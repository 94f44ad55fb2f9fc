package dev.tickproof.mission;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * How one kind of action is read, written and put into words.
 *
 * @param name the value of {@code do}
 * @param build is given entries in which every slot is sound
 */
record ActionForm<A extends ScenarioAction>(
    String name,
    Class<A> type,
    Target target,
    Function<Entries, A> build,
    Function<A, String> wording,
    List<Slot<A, ?>> slots) {

  /** A key of the action, and where the action keeps its value. */
  record Slot<A, T>(Field<T> field, Function<A, T> value) {
    /** Empty where the fallback says the same. */
    Optional<String> text(A action) {
      return Optional.of(value.apply(action))
          .filter(given -> !field.fallback().equals(Optional.of(given)))
          .map(field::text);
    }
  }

  <T> ActionForm<A> with(Field<T> field, Function<A, T> value) {
    List<Slot<A, ?>> more = new ArrayList<>(slots);
    more.add(new Slot<>(field, value));
    return new ActionForm<>(name, type, target, build, wording, List.copyOf(more));
  }

  List<Field<?>> fields() {
    return slots.stream().<Field<?>>map(Slot::field).toList();
  }

  /** Each {@code key: value} that says the action. */
  List<String> texts(ScenarioAction action) {
    return Stream.concat(
            Stream.of(Fields.DO.key() + ": " + name),
            slots.stream().flatMap(slot -> slot.text(type.cast(action)).stream()))
        .toList();
  }

  String sentence(ScenarioAction action) {
    return wording.apply(type.cast(action));
  }

  Duration lasting(ScenarioAction action) {
    return slots.stream()
        .filter(slot -> slot.field().equals(Fields.FOR))
        .map(slot -> (Duration) slot.value().apply(type.cast(action)))
        .findFirst()
        .orElse(Duration.ZERO);
  }
}
