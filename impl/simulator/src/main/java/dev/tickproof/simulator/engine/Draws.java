package dev.tickproof.simulator.engine;

import dev.tickproof.mission.Range;
import java.util.SplittableRandom;

/** Values from the mission's ranges. Half of them are ends, since faults hide there. */
public final class Draws {
  private final SplittableRandom random;

  public Draws(long seed) {
    this.random = new SplittableRandom(seed);
  }

  public long between(long min, long max) {
    return switch (random.nextInt(4)) {
      case 0 -> min;
      case 1 -> max;
      default -> random.nextLong(min, max + 1);
    };
  }

  /** With no preference for the ends. */
  public long evenly(long min, long max) {
    return random.nextLong(min, max + 1);
  }

  /** With a standard deviation of 1, as a sum of uniform values, which every JDK draws alike. */
  public double normal() {
    return 2 * (random.nextDouble() + random.nextDouble() + random.nextDouble() - 1.5);
  }

  public long within(long bound) {
    return between(-bound, bound);
  }

  public long nanosIn(Range range) {
    return between(range.min().toNanos(), range.max().toNanos());
  }
}
