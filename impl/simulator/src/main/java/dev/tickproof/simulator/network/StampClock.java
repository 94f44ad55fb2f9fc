package dev.tickproof.simulator.network;

import dev.tickproof.flight.core.PtpTime;
import dev.tickproof.flight.core.Time;
import dev.tickproof.simulator.engine.TickClock;
import dev.tickproof.simulator.engine.Timeline;

/** A network node's clock. It can be stepped by nanoseconds, but stamps only on its own ticks. */
public final class StampClock {
  private static final long BILLION = 1_000_000_000L;
  private static final long NANOS_PER_MILLI = 1_000_000L;

  private final Timeline timeline;
  private final long kilohertz;
  private final TickClock exact;

  /** Starts at zero, which is 1987. */
  public StampClock(Timeline timeline, long kilohertz, long driftPpb) {
    this.timeline = timeline;
    this.kilohertz = kilohertz;
    this.exact = new TickClock(timeline, 1, driftPpb, -timeline.nowNs());
  }

  /** This clock minus true time. */
  public long errorNs() {
    return exact.errorNs();
  }

  /** How far the last tick, in whole nanoseconds, lies behind a reading. */
  long lagNs(long readingNs) {
    long withinMilli = Math.floorMod(readingNs, NANOS_PER_MILLI);
    long ticks = withinMilli * kilohertz / NANOS_PER_MILLI;
    return withinMilli - ticks * NANOS_PER_MILLI / kilohertz;
  }

  /** The last tick, with unsigned seconds. */
  public PtpTime stamp() {
    long readingNs = timeline.nowNs() + errorNs();
    long stampNs = readingNs - lagNs(readingNs);
    return new PtpTime(
        Integer.toUnsignedLong((int) Math.floorDiv(stampNs, BILLION)),
        Math.floorMod(stampNs, BILLION));
  }

  void step(PtpTime by) {
    exact.step(new Time(by.seconds(), by.nanos()));
  }

  void setError(long errorNs) {
    long byNs = errorNs - errorNs();
    step(new PtpTime(Math.floorDiv(byNs, BILLION), Math.floorMod(byNs, BILLION)));
  }
}
