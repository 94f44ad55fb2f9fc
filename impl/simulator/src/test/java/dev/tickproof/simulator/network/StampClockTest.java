package dev.tickproof.simulator.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tickproof.simulator.engine.Timeline;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StampClockTest {
  @ParameterizedTest
  @ValueSource(longs = {-333, 333})
  void changingTheRateLosesNoFractionOfANanosecond(long ppb) {
    Timeline timeline = new Timeline(0);
    StampClock clock = new StampClock(timeline, 106_250, ppb);
    timeline.every(1_000_000, () -> clock.changeRate(ppb * StampClock.PPB));

    timeline.runUntil(10_000_000_000L);

    assertThat(clock.errorNs()).isCloseTo(10 * ppb, within(1L));
  }
}
