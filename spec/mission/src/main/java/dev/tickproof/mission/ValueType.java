package dev.tickproof.mission;

import java.util.List;
import java.util.Map;

/** A kind of value with its limits: how it is read, shown, exported and documented. */
interface ValueType<T> {

  T parse(String text) throws BadValue;

  default T parse(List<String> items) throws BadValue {
    throw new BadValue("takes no list. Write " + expected() + ".");
  }

  /** For {@link Setting#text()}. */
  String show(T value);

  /** For {@link Setting#value()}. */
  Object export(T value);

  /** What may be written, as a phrase that can follow "Write". */
  String expected();

  /** The JSON Schema of what may be written, as far as a schema can say it. */
  Map<String, Object> schema();
}
