package dev.tickproof.simulator.platform;

import dev.tickproof.mission.Range;
import java.util.SplittableRandom;

/** Values from the mission's ranges. Half of them are ends, since faults hide there. */
final class Draws {
  private final SplittableRandom random;

  Draws(long seed) {
    this.random = new SplittableRandom(seed);
  }

  long between(long min, long max) {
    return switch (random.nextInt(4)) {
      case 0 -> min;
      case 1 -> max;
      default -> random.nextLong(min, max + 1);
    };
  }

  long within(long bound) {
    return between(-bound, bound);
  }

  long nanosIn(Range range) {
    return between(range.min().toNanos(), range.max().toNanos());
  }
}
