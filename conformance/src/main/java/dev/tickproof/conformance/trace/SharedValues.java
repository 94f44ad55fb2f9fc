package dev.tickproof.conformance.trace;

import dev.tickproof.checker.value.TlaValue;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Writes values as TLA+, with a definition for each record or sequence that occurs again. Runs
 * repeat themselves, and TLC's parser needs kilobytes for each word that it reads.
 */
final class SharedValues {
  private final Map<TlaValue, Integer> uses = new HashMap<>();
  private final Map<TlaValue, String> names = new HashMap<>();
  private final StringBuilder definitions = new StringBuilder();

  /** Takes every value that will be written. Field names must be plain words. */
  SharedValues(List<TlaValue> values) {
    values.forEach(this::count);
  }

  private void count(TlaValue value) {
    if (!parts(value).isEmpty() && uses.merge(value, 1, Integer::sum) == 1) {
      parts(value).forEach(this::count);
    }
  }

  private static Collection<TlaValue> parts(TlaValue value) {
    if (value instanceof TlaValue.Rec record) {
      return record.fields().values();
    }
    return value instanceof TlaValue.Seq ? value.asList() : List.of();
  }

  String text(TlaValue value) {
    if (parts(value).isEmpty()) {
      return value.toString();
    }
    String known = names.get(value);
    if (known != null) {
      return known;
    }
    String text =
        value instanceof TlaValue.Rec record
            ? record.fields().entrySet().stream()
                .map(field -> field.getKey() + " |-> " + text(field.getValue()))
                .collect(Collectors.joining(", ", "[", "]"))
            : value.asList().stream().map(this::text).collect(Collectors.joining(", ", "<<", ">>"));
    if (uses.getOrDefault(value, 1) == 1) {
      return text;
    }
    String name = "Shared" + names.size();
    names.put(value, name);
    definitions.append(name).append(" == ").append(text).append('\n');
    return name;
  }

  /** What the texts so far refer to. */
  String definitions() {
    return definitions.toString();
  }
}
