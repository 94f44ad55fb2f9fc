package dev.tickproof.mission;

import java.util.List;

/** A value as the file or an override gives it, before it is read as its key's type. */
record Statement(String path, Written written, Place place, Origin origin) {

  /** The two shapes that a value can have. */
  sealed interface Written {
    <T> T as(Syntax<T> type) throws BadValue;
  }

  /** A single piece of text. */
  record Scalar(String text) implements Written {
    @Override
    public <T> T as(Syntax<T> type) throws BadValue {
      if (text.isBlank()) {
        throw new BadValue("has no value. Write " + type.expected() + ".");
      }
      return type.parse(text.strip());
    }
  }

  /** A list of pieces of text. */
  record Items(List<String> items) implements Written {
    @Override
    public <T> T as(Syntax<T> type) throws BadValue {
      return type.parse(items);
    }
  }
}
