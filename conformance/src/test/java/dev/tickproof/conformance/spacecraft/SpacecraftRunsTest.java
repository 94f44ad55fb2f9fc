package dev.tickproof.conformance.spacecraft;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.checker.library.SpecLibrary;
import dev.tickproof.checker.tlc.Tlc;
import dev.tickproof.conformance.platform.PlatformConstants;
import dev.tickproof.conformance.platform.PlatformRuns;
import dev.tickproof.conformance.ptp.PtpRuns;
import dev.tickproof.conformance.pulses.PulseRuns;
import dev.tickproof.conformance.trace.RecordedRun;
import dev.tickproof.conformance.trace.RunGroup;
import dev.tickproof.conformance.trace.TraceSuite;
import dev.tickproof.conformance.trace.TraceValidation;
import dev.tickproof.conformance.trace.TraceVerdict;
import dev.tickproof.mission.Guard;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.MissionException;
import dev.tickproof.mission.MissionReader;
import dev.tickproof.mission.Scenario;
import dev.tickproof.mission.ScenarioReader;
import dev.tickproof.mission.ScenarioWriter;
import dev.tickproof.simulator.platform.Nodes;
import dev.tickproof.simulator.spacecraft.Taps;
import dev.tickproof.simulator.spacecraft.Voyage;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Execution(ExecutionMode.CONCURRENT)
class SpacecraftRunsTest {
  private static Mission spacecraft() throws MissionException {
    return MissionReader.read(
        Path.of("../examples/spacecraft.yaml"), List.of("restore.reset_time=0s..1s"));
  }

  private static TraceSuite like(SpecView view) throws MissionException {
    return switch (view) {
      case PLATFORM -> PlatformRuns.suite(spacecraft(), 0, 0);
      case PULSES -> PulseRuns.suite(spacecraft(), 0, 0);
      case NETWORK -> PtpRuns.suite(spacecraft(), 0, 0);
    };
  }

  private static TraceVerdict judge(TraceSuite suite) {
    return TraceValidation.judge(
        Tlc.bundled(), SpecLibrary.bundled(), suite, List.of(), List.of(), Duration.ofMinutes(5));
  }

  @ParameterizedTest
  @EnumSource(SpecView.class)
  void everySpecAcceptsTheCompleteSpacecraft(SpecView view) throws MissionException {
    TraceSuite suite =
        new SpacecraftRuns(
                view,
                spacecraft(),
                Integer.getInteger("runs", 4),
                Integer.getInteger("missions", 2))
            .insteadOf(like(view));
    assertThat(suite.steps()).isGreaterThan(30 * suite.runs());
    assertThat(judge(suite)).isInstanceOf(TraceVerdict.Accepted.class);
  }

  @Test
  void aRejectedRunIsShrunkToAScenarioThatReplaysIt() throws MissionException {
    Mission mission = spacecraft();
    Taps forgetful =
        new Taps() {
          @Override
          public Nodes platformNodes(Mission any) {
            return Nodes.flight(mission.withGuard(Guard.SAVE_CORRECTION_MODE, false));
          }
        };
    TraceSuite like = like(SpecView.PLATFORM);
    SpacecraftRuns runs = new SpacecraftRuns(SpecView.PLATFORM, mission, 24, 0, forgetful);
    long seed = ((TraceVerdict.Rejected) judge(runs.insteadOf(like))).place().seed();

    // Looking for the telltale start stands in for TLC while shrinking, to keep the test short.
    Scenario small =
        runs.shrink(seed, like, SpacecraftRunsTest::startsEnabledThoughKeptDisabled)
            .orElseThrow()
            .scenario();
    Scenario read =
        ScenarioReader.read(
            "saved", ScenarioWriter.text(small), mission, ScenarioReader.Horizon.OPEN);
    assertThat(read.events().size()).isBetween(2, 4);
    RecordedRun again = SpecView.PLATFORM.record(Voyage.replaying(mission, read), forgetful);
    RunGroup group = new RunGroup("replayed", PlatformConstants.of(mission), List.of(again));
    assertThat(judge(new TraceSuite(like.module(), like.variables(), List.of(group))))
        .isInstanceOf(TraceVerdict.Rejected.class);
  }

  private static boolean startsEnabledThoughKeptDisabled(TraceSuite suite) {
    return suite.groups().get(0).runs().get(0).steps().stream()
        .anyMatch(step -> step.toString().contains("kept |-> <<135, 85"));
  }
}
