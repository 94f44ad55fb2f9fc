package dev.tickproof.checker.catalogue;

/** A TLA+ definition, by module and name. */
public record Operator(String module, String name) {
  static Operator parse(String qualified) {
    int dot = qualified.indexOf('.');
    if (dot < 0) {
      throw new IllegalArgumentException(qualified + " must be written Module.Name.");
    }
    return new Operator(qualified.substring(0, dot), qualified.substring(dot + 1));
  }
}
