package dev.tickproof.simulator.network;

import dev.tickproof.flight.core.PtpTime;
import dev.tickproof.simulator.engine.Timeline;

/** A network node's clock. It can be stepped by nanoseconds, but stamps only on its own ticks. */
public final class StampClock {
  private static final long BILLION = 1_000_000_000L;
  private static final long NANOS_PER_MILLI = 1_000_000L;

  /** Rates count in units of 2^-64. Rounded down, so that a rate stays within its bound. */
  static final long PPB = Long.MAX_VALUE / (BILLION / 2);

  private final Timeline timeline;
  private final long kilohertz;
  private long rate;
  private long sinceNs;

  /** The error at {@code sinceNs}, and the unsigned part of it below a nanosecond. */
  private long offsetNs;

  private long fraction;

  /** Starts at zero, which is 1987. */
  public StampClock(Timeline timeline, long kilohertz, long driftPpb) {
    this.timeline = timeline;
    this.kilohertz = kilohertz;
    this.rate = driftPpb * PPB;
    this.sinceNs = timeline.nowNs();
    this.offsetNs = -sinceNs;
  }

  /** This clock minus true time. */
  public long errorNs() {
    long runNs = timeline.nowNs() - sinceNs;
    boolean carries = Long.compareUnsigned(fraction + runNs * rate, fraction) < 0;
    return offsetNs + Math.multiplyHigh(runNs, rate) + (carries ? 1 : 0);
  }

  /** Loses no fraction of a nanosecond, however often it is called. */
  void changeRate(long newRate) {
    offsetNs = errorNs();
    fraction += (timeline.nowNs() - sinceNs) * rate;
    sinceNs = timeline.nowNs();
    rate = newRate;
  }

  long readingNs() {
    return timeline.nowNs() + errorNs();
  }

  /** How far the last tick, in whole nanoseconds, lies behind a reading. */
  long lagNs(long readingNs) {
    long withinMilli = Math.floorMod(readingNs, NANOS_PER_MILLI);
    long ticks = withinMilli * kilohertz / NANOS_PER_MILLI;
    return withinMilli - ticks * NANOS_PER_MILLI / kilohertz;
  }

  /** The last tick. */
  long stampNs() {
    long readingNs = readingNs();
    return readingNs - lagNs(readingNs);
  }

  void step(long byNs) {
    offsetNs += byNs;
  }

  void setError(long errorNs) {
    step(errorNs - errorNs());
  }

  /** With unsigned seconds. */
  static PtpTime asStamp(long ns) {
    long seconds = Math.floorDiv(ns, BILLION);
    return new PtpTime(Integer.toUnsignedLong((int) seconds), ns - seconds * BILLION);
  }

  /** Takes the seconds as signed. */
  static long nanos(PtpTime time) {
    return (int) time.seconds() * BILLION + time.nanos();
  }

  /** Whether two times are the same, with seconds that count modulo 2^32. */
  static boolean same(long oneNs, long otherNs) {
    return oneNs == otherNs || (oneNs - otherNs) % (BILLION << 32) == 0;
  }
}
