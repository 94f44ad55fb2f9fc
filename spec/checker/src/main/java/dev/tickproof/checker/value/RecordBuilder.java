package dev.tickproof.checker.value;

import java.util.Map;
import java.util.TreeMap;

/** Gathers the fields of a record. */
public final class RecordBuilder {
  private final Map<String, TlaValue> fields = new TreeMap<>();

  RecordBuilder() {}

  public RecordBuilder with(String name, TlaValue value) {
    if (fields.putIfAbsent(name, value) != null) {
      throw new IllegalArgumentException("The field " + name + " is given twice.");
    }
    return this;
  }

  public RecordBuilder with(String name, long value) {
    return with(name, TlaValue.of(value));
  }

  public RecordBuilder with(String name, boolean value) {
    return with(name, TlaValue.of(value));
  }

  public RecordBuilder with(String name, String value) {
    return with(name, TlaValue.of(value));
  }

  public TlaValue build() {
    return TlaValue.record(fields);
  }
}
