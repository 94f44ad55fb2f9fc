package dev.tickproof.simulator.engine;

import dev.tickproof.flight.core.Time;

/**
 * A counter on an oscillator with a rate error. It is kept as its error against true time. Seconds
 * count modulo 2^32, so those from 2^31 up are held as negative.
 */
public final class TickClock {
  private static final long BILLION = 1_000_000_000L;
  private static final long WRAP_NS = BILLION << 32;

  private final Timeline timeline;
  private final long tickNs;
  private long driftPpt;
  private long carriedPs;
  private long startNs;
  private long offsetNs;
  private long movedNs;

  public TickClock(Timeline timeline, long tickNs, long driftPpb, long errorNs) {
    this.timeline = timeline;
    this.tickNs = tickNs;
    this.driftPpt = driftPpb * 1000;
    this.startNs = timeline.nowNs();
    this.offsetNs = errorNs;
  }

  /** This clock minus true time. */
  public long errorNs() {
    return offsetNs + gainNs(timeline.nowNs() - startNs);
  }

  /** An error or a difference, modulo the 2^32 s that the counters hold. */
  public static long wrapped(long spanNs) {
    return Math.abs(spanNs) < WRAP_NS / 2
        ? spanNs
        : Math.floorMod(spanNs + WRAP_NS / 2, WRAP_NS) - WRAP_NS / 2;
  }

  private long gainNs(long runNs) {
    return Math.floorDiv(gainPs(runNs), 1000);
  }

  private long gainPs(long runNs) {
    return carriedPs
        + runNs / BILLION * driftPpt
        + Math.floorDiv(runNs % BILLION * driftPpt, BILLION);
  }

  /** Counts on at another rate error, in parts per trillion. */
  public void changeRate(long newDriftPpt) {
    long gainedPs = gainPs(timeline.nowNs() - startNs);
    offsetNs += Math.floorDiv(gainedPs, 1000);
    carriedPs = Math.floorMod(gainedPs, 1000);
    startNs = timeline.nowNs();
    driftPpt = newDriftPpt;
  }

  public Time read() {
    long valueNs = valueNs();
    return new Time(
        Integer.toUnsignedLong((int) Math.floorDiv(valueNs, BILLION)),
        Math.floorMod(valueNs, BILLION) / tickNs);
  }

  /** Loads the counter and restarts the present tick. */
  public void set(Time time) {
    move(nanos(time) - valueNs());
  }

  public void step(Time by) {
    move(nanos(by));
  }

  public void move(long byNs) {
    offsetNs += byNs;
    movedNs += byNs;
  }

  /** The true time from now to the given tick: a little less than so many whole ticks. */
  public long untilTickNs(long ticks) {
    return untilCountedNs(countedAtTickNs(ticks));
  }

  /** What the oscillator will have counted on the given tick from now. No step changes a count. */
  public long countedAtTickNs(long ticks) {
    return valueNs() - movedNs + ticks * tickNs - Math.floorMod(valueNs(), tickNs);
  }

  /** The true time from now to the first nanosecond at which the oscillator has counted so far. */
  public long untilCountedNs(long countedNs) {
    long goalNs = countedNs + movedNs - offsetNs - startNs;
    long runNs = goalNs - Math.round(goalNs * (driftPpt / (1e12 + driftPpt))) - 2;
    while (runNs + gainNs(runNs) < goalNs) {
      runNs++;
    }
    return Math.max(0, startNs + runNs - timeline.nowNs());
  }

  private long valueNs() {
    return timeline.nowNs() + errorNs();
  }

  private long nanos(Time time) {
    return (int) time.seconds() * BILLION + time.ticks() * tickNs;
  }
}
