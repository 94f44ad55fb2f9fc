package dev.tickproof.mission;

import java.util.Optional;

/**
 * A key of a scenario or of one of its events.
 *
 * @param fallback what holds when an event leaves the key out
 */
record Field<T>(String key, Syntax<T> syntax, Optional<T> fallback) {
  Field(String key, Syntax<T> syntax) {
    this(key, syntax, Optional.empty());
  }

  /** The key and the value, as a file has them. */
  String text(T value) {
    return key + ": " + syntax.source(value);
  }
}
