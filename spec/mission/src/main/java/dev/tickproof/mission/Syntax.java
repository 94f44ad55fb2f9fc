package dev.tickproof.mission;

import java.util.List;

/** How a kind of value is read and shown. */
interface Syntax<T> {
  T parse(String text) throws BadValue;

  default T parse(List<String> items) throws BadValue {
    throw new BadValue("takes no list. Write " + expected() + ".");
  }

  /** For people, as in {@link Setting#text()}. */
  String show(T value);

  /** YAML that reads back as this value. */
  default String source(T value) {
    return show(value);
  }

  /** What may be written, as a phrase that can follow "Write". */
  String expected();
}
