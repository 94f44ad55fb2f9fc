package dev.tickproof.simulator.pulses;

import dev.tickproof.simulator.engine.Timeline;
import java.util.function.LongBinaryOperator;

/**
 * What the simulated parts share.
 *
 * @param draw picks a whole number between two others, both included
 */
public record PulseSurroundings(
    Timeline timeline, PulseTiming timing, LongBinaryOperator draw, PulseObserver observer) {
  static final long SECOND_NS = 1_000_000_000L;

  /** A delay of whole microseconds, in nanoseconds. */
  long delayNs(long minUs, long maxUs) {
    return draw.applyAsLong(minUs, maxUs) * 1000;
  }

  long wholeSeconds() {
    return Math.floorDiv(timeline.nowNs(), SECOND_NS);
  }

  long intoSecondNs() {
    return Math.floorMod(timeline.nowNs(), SECOND_NS);
  }
}
