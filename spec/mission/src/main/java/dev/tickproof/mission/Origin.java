package dev.tickproof.mission;

/** Where a setting's value comes from. */
public enum Origin {
  /** The mission file gives it. */
  STATED,
  /** The mission file gives it, and the comment on its line has the word "assumed". */
  ASSUMED,
  /** Nothing gives it. */
  DEFAULT,
  /** It was set from outside the file, as by {@code --set}. */
  OVERRIDE
}
