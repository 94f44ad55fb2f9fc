package dev.tickproof.app.protocol;

/** How wide the bounds are. */
public enum Depth {
  DEFAULT,
  /** As {@code --deep} asks. */
  DEEP
}
