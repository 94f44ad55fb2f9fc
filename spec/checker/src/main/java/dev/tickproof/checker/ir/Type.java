package dev.tickproof.checker.ir;

import java.util.List;
import java.util.Optional;

/** The type of a value. Each prints as it is written in an annotation. */
public sealed interface Type {

  /** Whole numbers without bound, and truth values. */
  enum Scalar implements Type {
    INT,
    BOOL;

    @Override
    public String toString() {
      return this == INT ? "Int" : "Bool";
    }
  }

  /** Finite sequences, indexed from 1. */
  record Seq(Type element) implements Type {
    @Override
    public String toString() {
      return "Seq(" + element + ")";
    }
  }

  /** A type declared with {@code @typedef}. Its name is unique among all the cores. */
  sealed interface Named extends Type {
    String name();

    Origin origin();
  }

  /** A set of strings. */
  record Enumeration(String name, List<String> values, Origin origin) implements Named {
    @Override
    public String toString() {
      return name;
    }
  }

  /**
   * A set of records.
   *
   * @param kind the only value of the field {@code kind}, which is then not among the fields
   */
  record Struct(String name, Optional<String> kind, List<Field> fields, Origin origin)
      implements Named {

    public Optional<Field> field(String fieldName) {
      return fields.stream().filter(field -> field.name().equals(fieldName)).findFirst();
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** One field of a record. */
  record Field(String name, Type type, Origin origin) {}

  /** A union of records, each with a kind of its own. */
  record Variant(String name, List<Struct> members, Origin origin) implements Named {
    @Override
    public String toString() {
      return name;
    }
  }
}
