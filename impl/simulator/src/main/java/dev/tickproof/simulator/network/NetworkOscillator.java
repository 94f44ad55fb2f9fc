package dev.tickproof.simulator.network;

import dev.tickproof.mission.PtpSpec;
import dev.tickproof.simulator.engine.Draws;
import dev.tickproof.simulator.engine.Timeline;

/**
 * Drives a clock: a rate offset of either sign, linear ageing, and white frequency noise. The
 * offset lies three standard deviations inside {@code ptp.drift}, and the sum is held within it.
 */
final class NetworkOscillator {
  private static final long SECONDS_A_DAY = 86_400;

  private final StampClock clock;
  private final Draws draws;
  private final long most;
  private final long noise;
  private final long ageingEachSecond;
  private long mean;

  NetworkOscillator(Timeline timeline, PtpSpec ptp, Draws draws) {
    this.clock = new StampClock(timeline, ptp.stampKhz(), 0);
    this.draws = draws;
    this.most = ptp.driftPpb() * StampClock.PPB;
    this.noise = ptp.network().noisePpb() * StampClock.PPB;
    this.ageingEachSecond = sign() * ptp.network().ageingPpb() * StampClock.PPB / SECONDS_A_DAY;
    this.mean = sign() * Math.max(0, most - 3 * noise);
    everySecond();
  }

  StampClock clock() {
    return clock;
  }

  void everySecond() {
    mean = held(mean + ageingEachSecond);
    clock.changeRate(held(mean + Math.round(noise * draws.normal())));
  }

  private long held(long rate) {
    return Math.max(-most, Math.min(most, rate));
  }

  private long sign() {
    return 2 * draws.evenly(0, 1) - 1;
  }
}
