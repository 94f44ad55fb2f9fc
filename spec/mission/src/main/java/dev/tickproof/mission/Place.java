package dev.tickproof.mission;

/** Where something was written. */
sealed interface Place {

  /** The start of a message about this place. */
  String label();

  /** Sorts places in reading order. */
  long rank();

  /** A position in the mission file, counted from 1. */
  record InFile(String file, int line, int column) implements Place {
    @Override
    public String label() {
      return file + ":" + line + ":" + column;
    }

    @Override
    public long rank() {
      return ((long) line << Integer.SIZE) + column;
    }
  }

  /** One of the {@code --set} options. */
  record InOverride(String option, int index) implements Place {
    @Override
    public String label() {
      return "--set " + Excerpt.of(option);
    }

    @Override
    public long rank() {
      return Long.MAX_VALUE - Integer.MAX_VALUE + index;
    }
  }
}
