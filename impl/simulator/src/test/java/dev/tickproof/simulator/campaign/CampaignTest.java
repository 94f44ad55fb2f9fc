package dev.tickproof.simulator.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickproof.mission.Mission;
import dev.tickproof.mission.MissionException;
import dev.tickproof.mission.MissionReader;
import dev.tickproof.mission.Scenario;
import dev.tickproof.mission.ScenarioAction;
import dev.tickproof.simulator.engine.Timeline;
import dev.tickproof.simulator.outcome.Measure;
import dev.tickproof.simulator.outcome.Outcome;
import dev.tickproof.simulator.spacecraft.Voyage;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class CampaignTest {
  private static final Scenario.Event RESET =
      new Scenario.Event(Duration.ofSeconds(20), new ScenarioAction.Reset());
  private static final Scenario.Event FORCE =
      new Scenario.Event(Duration.ofSeconds(10), new ScenarioAction.Force());

  private final Mission mission;

  CampaignTest() throws MissionException {
    mission = MissionReader.read(Path.of("../../examples/hxmt.yaml"), List.of());
  }

  /** After a reset it errs by minus the seed's last digit, against a limit of 7 ns. */
  private static Outcome toy(Voyage voyage) {
    Outcome outcome = new Outcome(new Timeline(0));
    Measure error = outcome.measure("error", "X-1", "The error", Duration.ofNanos(7));
    if (voyage.scenario().events().contains(RESET)) {
      error.sample(-(voyage.seed() % 10));
    }
    outcome.count("seeds", voyage::seed);
    outcome.note("Seed " + voyage.seed());
    return outcome;
  }

  private Voyage voyage(int run) {
    Duration length = Duration.ofMinutes(10);
    Scenario scenario = Scenario.QUIET.with(run == 0 ? List.of() : List.of(FORCE, RESET));
    return new Voyage(mission, scenario, 100 + run, Voyage.USUAL_START, length, length);
  }

  @Test
  void addsUpEveryRunAndNamesTheFirstThatBrokeARequirement() throws InterruptedException {
    List<Integer> progress = new ArrayList<>();

    Findings findings = new Campaign(CampaignTest::toy, 3).fly(100, this::voyage, progress::add);

    assertThat(findings.measures())
        .containsExactly(
            new Findings.Extreme(
                "error", "X-1", "The error", OptionalLong.of(7), 99, -9, 0, 109, true));
    assertThat(findings.counts()).containsEntry("seeds", 14_950L);
    assertThat(findings.breaches())
        .singleElement()
        .satisfies(
            breach -> {
              assertThat(breach.runs()).isEqualTo(20);
              assertThat(breach.voyage().seed()).isEqualTo(108);
            });
    assertThat(findings.notes())
        .hasSize(Tally.MOST_NOTES + 1)
        .containsEntry(Tally.FURTHER_NOTES, 50);
    assertThat(progress).hasSize(100).isSorted().endsWith(100);
    assertThat(new Campaign(CampaignTest::toy, 1).fly(100, this::voyage, done -> {}))
        .isEqualTo(findings);
  }

  @Test
  void aMeasureWithoutSamplesExaminesNothing() {
    assertThat(Findings.of(voyage(0), toy(voyage(0))).examinedSomething()).isFalse();
    assertThat(Findings.of(voyage(1), toy(voyage(1))).examinedSomething()).isTrue();
  }

  @Test
  void aShrunkRunSaysAllThatDecidesIt() {
    Findings.Breach breach = Findings.of(voyage(8), toy(voyage(8))).breaches().get(0);

    Voyage small = new Campaign(CampaignTest::toy, 1).shrink(breach);

    assertThat(small.scenario().events()).containsExactly(RESET);
    assertThat(small.length()).isEqualTo(RESET.at());
    assertThat(small.seed()).isEqualTo(108);
    assertThat(Voyage.replaying(mission, small.scenario())).isEqualTo(small);
  }

  @Test
  void aRunThatThrowsEndsTheCampaignWithItsSeed() {
    Campaign broken =
        new Campaign(
            voyage -> {
              throw new ArithmeticException("overflow");
            },
            2);

    assertThatThrownBy(() -> broken.fly(5, this::voyage, done -> {}))
        .hasMessageContaining("seed 100")
        .hasMessageContaining("overflow");
  }
}
