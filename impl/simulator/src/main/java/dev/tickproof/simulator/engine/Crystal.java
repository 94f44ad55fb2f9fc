package dev.tickproof.simulator.engine;

/**
 * An oscillator's rate error: an offset, ageing and white frequency noise, held within a bound.
 * Ageing and noise keep the proportions of HXMT's stable unit, whose 5e-7 goes with 5e-9 a day and
 * 1e-10 over a second.
 */
public final class Crystal {
  /** How long each rate lasts. */
  public static final long RENEWAL_NS = 10_000_000_000L;

  private static final double DAY_NS = 86_400e9;
  private static final double NOISE_PER_AGEING = 1 / (50 * Math.sqrt(RENEWAL_NS / 1e9));

  private final Timeline timeline;
  private final Draws draws;
  private final long boundPpt;
  private final long offsetPpt;
  private final long ageingPptPerDay;
  private final double noisePpt;
  private final long startNs;

  public Crystal(Timeline timeline, Draws draws, long boundPpb) {
    this(timeline, draws, boundPpb, boundPpb);
  }

  /** With no more ageing in a day than the given stability. */
  public Crystal(Timeline timeline, Draws draws, long boundPpb, long stabilityPpb) {
    long mostAgeingPpt = Math.min(boundPpb * 10, stabilityPpb * 1000);
    this.timeline = timeline;
    this.draws = draws;
    this.boundPpt = boundPpb * 1000;
    this.offsetPpt = draws.within(boundPpt);
    this.ageingPptPerDay = draws.within(mostAgeingPpt);
    this.noisePpt = mostAgeingPpt * NOISE_PER_AGEING;
    this.startNs = timeline.nowNs();
  }

  /** Draws the rate error from now to the next renewal, in parts per trillion. */
  public long ratePpt() {
    double agedPpt = ageingPptPerDay * ((timeline.nowNs() - startNs) / DAY_NS);
    long rate = offsetPpt + Math.round(agedPpt + noisePpt * draws.normal());
    return Math.max(-boundPpt, Math.min(boundPpt, rate));
  }

  /** A clock that runs on this oscillator for the rest of the timeline. */
  public TickClock clock(long tickNs, long errorNs) {
    TickClock clock = new TickClock(timeline, tickNs, 0, errorNs);
    clock.changeRate(ratePpt());
    timeline.every(RENEWAL_NS, () -> clock.changeRate(ratePpt()));
    return clock;
  }
}
