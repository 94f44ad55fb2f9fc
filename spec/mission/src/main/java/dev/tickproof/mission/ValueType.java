package dev.tickproof.mission;

import java.util.Map;

/** A kind of value of a mission, with its limits: also how it is exported and documented. */
interface ValueType<T> extends Syntax<T> {
  /** For {@link Setting#value()}. */
  Object export(T value);

  /** The JSON Schema of what may be written, as far as a schema can say it. */
  Map<String, Object> schema();
}
