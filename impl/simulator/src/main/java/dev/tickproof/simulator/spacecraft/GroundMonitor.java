package dev.tickproof.simulator.spacecraft;

import dev.tickproof.flight.core.CorrectionMode;
import dev.tickproof.flight.core.Counter;
import dev.tickproof.flight.core.TelecommandOrder;
import dev.tickproof.flight.core.Timer;
import dev.tickproof.flight.core.UniformMode;
import dev.tickproof.flight.wire.TelecommandCodec;
import dev.tickproof.mission.Durations;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.PlatformSpec;
import dev.tickproof.simulator.engine.TickClock;
import dev.tickproof.simulator.outcome.Measure;
import dev.tickproof.simulator.outcome.Outcome;
import dev.tickproof.simulator.platform.Happening;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Judges the central and the uniform corrections, and what a reset does to their mode. */
final class GroundMonitor implements Consumer<CtuStepSeen> {
  private static final long SECOND_NS = 1_000_000_000L;

  private final long driftPpb;
  private final Outcome outcome;
  private final Measure centralError;
  private long uniformSteps;
  private @Nullable CorrectionMode mode;
  private int refusals;
  private int corrections;
  private boolean centralWaits;
  private boolean overtaken;
  private Measured measured = Measured.NO;
  private OptionalLong lastUniformNs = OptionalLong.empty();

  /** How far the ground has come with a central correction from undisturbed measurements. */
  private enum Measured {
    NO,
    PLANNED,
    ARRIVING,
    WAITING
  }

  GroundMonitor(Mission mission, Outcome outcome) {
    this.driftPpb = PlatformSpec.of(mission).ctuDriftPpb();
    this.outcome = outcome;
    centralError =
        outcome.measure(
            "central_correction_error",
            "COR-6",
            "The error after a central correction",
            mission.correction().orElseThrow().centralAccuracy().minusNanos(1));
    outcome.count("uniform_steps", () -> uniformSteps);
  }

  /**
   * The ground has worked out a central correction. With uniform steps running it is outside COR-6.
   */
  void planned() {
    boolean stepping = mode != null && !mode.autonomous() && mode.uniform() != UniformMode.STOPPED;
    measured = stepping || measured != Measured.NO ? Measured.NO : Measured.PLANNED;
  }

  void arriving() {
    measured = measured == Measured.PLANNED ? Measured.ARRIVING : Measured.NO;
  }

  @Override
  public void accept(CtuStepSeen step) {
    int refused =
        step.telemetry().counted(Counter.REFUSED_COMMANDS)
            + step.telemetry().counted(Counter.MALFORMED_COMMANDS);
    // A GPS correction of zero moves nothing, but disturbs as much as any other.
    int corrected = step.telemetry().counted(Counter.GPS_CORRECTIONS);
    if (step.happening() instanceof Happening.Commanded commanded
        && TelecommandCodec.decode(commanded.bytes()).order() == TelecommandOrder.CENTRAL) {
      centralWaits |= refused == refusals;
      if (measured == Measured.ARRIVING) {
        measured = refused == refusals ? Measured.WAITING : Measured.NO;
      }
    } else if (step.expires(Timer.CENTRAL)) {
      judgeCentral(step);
    } else if (step.expires(Timer.UNIFORM) && step.movedNs() != 0) {
      judgeUniform(step);
    } else if (step.movedNs() != 0
        || corrected != corrections
        || step.endsTheRun()
        || step.happening() instanceof Happening.SignalChanged) {
      centralWaits &= refused == refusals && !step.endsTheRun();
      overtaken = centralWaits && (overtaken || step.movedNs() != 0);
      disturbed();
    }
    refusals = refused;
    corrections = corrected;
    judgeMode(step);
  }

  private void judgeCentral(CtuStepSeen step) {
    if (overtaken) {
      outcome.violated(
          "COR-6",
          () -> "A central correction was added after a GPS correction had removed the error.");
    } else if (measured == Measured.WAITING) {
      centralError.sample(TickClock.wrapped(step.errorNs()));
    }
    centralWaits = false;
    overtaken = false;
    disturbed();
  }

  private void judgeUniform(CtuStepSeen step) {
    uniformSteps++;
    long intervalNs = step.telemetry().mode().interval() * SECOND_NS;
    long slackNs =
        SECOND_NS / 2 + ErrorBudgets.gain(driftPpb, Duration.ofNanos(intervalNs)).toNanos();
    if (lastUniformNs.isPresent()
        && Math.abs(step.nowNs() - lastUniformNs.getAsLong() - intervalNs) > slackNs) {
      Duration gap = Duration.ofNanos(step.nowNs() - lastUniformNs.getAsLong());
      outcome.violated(
          "COR-8",
          () ->
              "Two uniform steps came "
                  + Durations.format(gap)
                  + " apart, but their interval is "
                  + intervalNs / SECOND_NS
                  + " s.");
    }
    measured = Measured.NO;
    lastUniformNs = OptionalLong.of(step.nowNs());
  }

  private void judgeMode(CtuStepSeen step) {
    CorrectionMode shown = step.telemetry().mode();
    if (!shown.equals(mode)) {
      if (mode != null && step.happening() instanceof Happening.Booted) {
        outcome.violated(
            "COR-7", () -> "After a reset the CTU is not in the mode that the ground set.");
      }
      lastUniformNs = OptionalLong.empty();
      mode = shown;
    }
  }

  private void disturbed() {
    measured = Measured.NO;
    lastUniformNs = OptionalLong.empty();
  }
}
