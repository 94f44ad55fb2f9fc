package dev.tickproof.mission;

/**
 * One row of the table in {@link Keys}.
 *
 * @param path dotted, where a {@code *} stands for a name that the user chooses
 */
record Key<T>(String path, ValueType<T> type, Fallback fallback, String description) {

  /** What holds when a mission does not give the key. */
  sealed interface Fallback {}

  /** The key must be given wherever its section is. */
  record Required() implements Fallback {}

  /** A default, written as a user would write it. */
  record Constant(String text) implements Fallback {}

  /** A default that the key's section works out from other keys, by the rule described. */
  record Derived(String rule) implements Fallback {}

  /** This key with a name in place of its {@code *}. */
  Key<T> of(String name) {
    return new Key<>(path.replace("*", name), type, fallback, description);
  }
}
