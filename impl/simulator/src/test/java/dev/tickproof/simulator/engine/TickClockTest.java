package dev.tickproof.simulator.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.flight.core.Time;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TickClockTest {
  private static final long SECOND = 1_000_000_000L;

  @Test
  void aClockFiveInTenMillionFastGains43MillisecondsADay() {
    Timeline timeline = new Timeline(0);
    TickClock clock = new TickClock(timeline, 25_000, 500, 0);
    timeline.runNext(86_400 * SECOND);
    assertThat(clock.errorNs()).isEqualTo(43_200_000);
    assertThat(clock.read()).isEqualTo(new Time(86_400, 1728));
  }

  @Test
  void theSecondsWrapFromTheirTopToZero() {
    Timeline timeline = new Timeline(0);
    TickClock clock = new TickClock(timeline, 25_000, 0, 0);
    clock.set(new Time(4_294_967_295L, 0));
    assertThat(clock.read()).isEqualTo(new Time(4_294_967_295L, 0));
    timeline.runNext(SECOND);
    assertThat(clock.read()).isEqualTo(new Time(0, 0));
  }

  @Test
  void aTimerStartedLateInATickIsShortByThatMuch() {
    TickClock clock = new TickClock(new Timeline(24_000), 25_000, 0, 0);
    assertThat(clock.untilTickNs(4)).isEqualTo(76_000);
  }

  @Test
  void eventsRunInOrderUnlessCancelled() {
    Timeline timeline = new Timeline(0);
    List<String> seen = new ArrayList<>();
    timeline.after(5, () -> seen.add("second"));
    timeline.after(5, () -> seen.add("third"));
    timeline.after(2, () -> seen.add("cancelled")).cancel();
    timeline.after(1, () -> seen.add("first"));
    timeline.after(11, () -> seen.add("too late"));
    while (timeline.runNext(10)) {
      assertThat(timeline.nowNs()).isLessThan(10);
    }
    assertThat(seen).containsExactly("first", "second", "third");
  }
}
