package dev.tickproof.simulator.engine;

import dev.tickproof.flight.core.Time;

/**
 * A counter on an oscillator with a constant rate error. It is kept as its error against true time.
 * Seconds count modulo 2^32, so those from 2^31 up are held as negative.
 */
public final class TickClock {
  private static final long BILLION = 1_000_000_000L;

  private final Timeline timeline;
  private final long tickNs;
  private final long driftPpb;
  private final long startNs;
  private long offsetNs;

  public TickClock(Timeline timeline, long tickNs, long driftPpb, long errorNs) {
    this.timeline = timeline;
    this.tickNs = tickNs;
    this.driftPpb = driftPpb;
    this.startNs = timeline.nowNs();
    this.offsetNs = errorNs;
  }

  /** This clock minus true time. */
  public long errorNs() {
    long runNs = timeline.nowNs() - startNs;
    return offsetNs
        + runNs / BILLION * driftPpb
        + Math.floorDiv(runNs % BILLION * driftPpb, BILLION);
  }

  public Time read() {
    long valueNs = valueNs();
    return new Time(
        Integer.toUnsignedLong((int) Math.floorDiv(valueNs, BILLION)),
        Math.floorMod(valueNs, BILLION) / tickNs);
  }

  /** Loads the counter and restarts the present tick. */
  public void set(Time time) {
    offsetNs += nanos(time) - valueNs();
  }

  public void step(Time by) {
    offsetNs += nanos(by);
  }

  /** The true time from now to the given tick: a little less than so many whole ticks. */
  public long untilTickNs(long ticks) {
    long countedNs = ticks * tickNs - Math.floorMod(valueNs(), tickNs);
    return countedNs - Math.floorDiv(Math.multiplyExact(countedNs, driftPpb), BILLION + driftPpb);
  }

  private long valueNs() {
    return timeline.nowNs() + errorNs();
  }

  private long nanos(Time time) {
    return (int) time.seconds() * BILLION + time.ticks() * tickNs;
  }
}
