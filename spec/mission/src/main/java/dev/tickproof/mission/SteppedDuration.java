package dev.tickproof.mission;

import java.time.Duration;

/** A duration that is a whole number of steps. */
record SteppedDuration(DurationType range, Duration step) implements Syntax<Duration> {
  @Override
  public Duration parse(String text) throws BadValue {
    Duration value = range.parse(text);
    if (value.toNanos() % step.toNanos() != 0) {
      throw new BadValue(text, "is not a multiple of " + show(step) + ". Round it.");
    }
    return value;
  }

  @Override
  public String show(Duration value) {
    return range.show(value);
  }

  @Override
  public String source(Duration value) {
    return range.source(value);
  }

  @Override
  public String expected() {
    return range.expected();
  }
}
