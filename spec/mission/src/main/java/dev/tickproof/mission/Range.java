package dev.tickproof.mission;

import java.time.Duration;

/** The durations from {@code min} to {@code max}, both included. */
public record Range(Duration min, Duration max) {

  public Range {
    if (min.compareTo(max) > 0) {
      throw new IllegalArgumentException("The range " + min + ".." + max + " is reversed");
    }
  }

  /** Halfway between the ends, rounded down to a nanosecond. */
  public Duration middle() {
    return min.plus(max.minus(min).dividedBy(2));
  }
}
