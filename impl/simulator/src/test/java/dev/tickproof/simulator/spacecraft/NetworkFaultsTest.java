package dev.tickproof.simulator.spacecraft;

import static dev.tickproof.simulator.spacecraft.NetworkRuns.broken;
import static dev.tickproof.simulator.spacecraft.NetworkRuns.flyWithFaults;
import static dev.tickproof.simulator.spacecraft.NetworkRuns.mission;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.mission.Mission;
import dev.tickproof.simulator.outcome.Outcome;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkFaultsTest {
  /** More with -Dnetwork.seeds=10000. */
  private static final int SEEDS = Integer.getInteger("network.seeds", 100);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ptp.link_share=0.3932%", // the worst case of the analysis
        "ptp.restart_time=3ms ptp.asymmetry=41ns",
        "ptp.restart_time=3ms faults.lost_messages=0",
        "ptp.restart_time=3ms faults.lost_messages=5 ptp.drift=2e-5 ptp.payloads.camera.need=1ms ptp.accuracy=1ms"
      })
  void aGuardedNetworkBreaksNothingAndStaysWithinTheAssumptions(String settings) {
    Mission mission = mission(settings.split(" "));
    for (long seed = 1; seed <= SEEDS; seed++) {
      Outcome outcome = flyWithFaults(mission, seed);

      assertThat(outcome.violations()).as("seed %d", seed).isEmpty();
      assertThat(outcome.notes())
          .as("seed %d", seed)
          .noneMatch(note -> note.contains("behind that hop"));
      assertThat(outcome.counts().get("ptp_rounds")).isGreaterThan(400);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "match_sequence, PTP-2, stamps from different rounds",
    "void_round_on_step, PTP-2, a clock had stepped",
    "limit_delay, PTP-3, explain only",
    "serve_with_time, PTP-5, before it had time"
  })
  void aCampaignFindsTheHazardOfEachGuardThatIsOff(String guard, String requirement, String words) {
    Mission mission = mission("guards." + guard + "=false");

    assertThat(
            LongStream.rangeClosed(1, 100)
                .mapToObj(seed -> flyWithFaults(mission, seed))
                .flatMap(outcome -> outcome.violations().stream())
                .anyMatch(
                    each ->
                        each.requirement().equals(requirement) && each.sentence().contains(words)))
        .isTrue();
  }

  @Test
  void aSeedDecidesTheRun() {
    Mission mission = mission("guards.limit_delay=false");
    Outcome outcome = flyWithFaults(mission, 7);

    assertThat(flyWithFaults(mission, 7).counts()).isEqualTo(outcome.counts());
    assertThat(broken(flyWithFaults(mission, 7))).isEqualTo(broken(outcome));
    assertThat(flyWithFaults(mission, 7).allSeries().get(0).points())
        .isEqualTo(outcome.allSeries().get(0).points())
        .isNotEqualTo(flyWithFaults(mission, 8).allSeries().get(0).points());
  }
}
