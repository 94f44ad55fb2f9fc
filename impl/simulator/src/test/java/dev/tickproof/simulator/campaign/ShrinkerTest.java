package dev.tickproof.simulator.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.mission.Scenario;
import dev.tickproof.mission.ScenarioAction;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShrinkerTest {
  private static final Scenario.Event CAUSE =
      new Scenario.Event(Duration.ofSeconds(7), new ScenarioAction.Force());
  private static final Scenario.Event TRIGGER =
      new Scenario.Event(Duration.ofSeconds(41), new ScenarioAction.Switchover());
  private static final Scenario NOISY =
      new Scenario(
          "noisy",
          Optional.of(Duration.ofHours(1)),
          OptionalLong.of(3),
          Optional.empty(),
          Optional.of(Duration.ofMinutes(20)),
          Stream.concat(
                  Stream.of(CAUSE, TRIGGER),
                  IntStream.range(0, 100)
                      .mapToObj(
                          i ->
                              new Scenario.Event(
                                  Duration.ofSeconds(i), new ScenarioAction.Reset())))
              .toList());

  @Test
  void keepsOnlyTheEventsAndTheTimeThatTheFailureNeeds() {
    Scenario small =
        Shrinker.shrink(
            NOISY,
            scenario ->
                scenario.events().containsAll(List.of(CAUSE, TRIGGER))
                    && scenario.duration().orElseThrow().toMillis() >= 52_300);

    assertThat(small.events()).containsExactly(CAUSE, TRIGGER);
    assertThat(small.duration()).contains(Duration.ofSeconds(53));
    assertThat(small.networkTime()).contains(Duration.ofSeconds(53));
    assertThat(small.seed()).hasValue(3);
  }

  @Test
  void aFailureThatNeedsNoEventKeepsNone() {
    assertThat(Shrinker.shrink(NOISY, scenario -> scenario.duration().equals(NOISY.duration())))
        .isEqualTo(NOISY.with(List.of()));
  }

  @Test
  void stopsWhenItsTriesAreSpent() {
    AtomicInteger tries = new AtomicInteger();

    Scenario result = Shrinker.shrink(NOISY, scenario -> tries.incrementAndGet() < 0, 20);

    assertThat(result).isEqualTo(NOISY);
    assertThat(tries).hasValue(20);
  }
}
