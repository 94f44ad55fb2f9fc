package dev.tickproof.simulator.spacecraft;

import dev.tickproof.flight.core.TimeStatus;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.RestoreSpec;
import dev.tickproof.simulator.engine.TickClock;
import dev.tickproof.simulator.outcome.Measure;
import dev.tickproof.simulator.outcome.Outcome;
import dev.tickproof.simulator.platform.Happening;
import dev.tickproof.simulator.platform.Platform;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Judges the restores of a run, from true time and the bus. */
final class RestoreMonitor implements Consumer<CtuStepSeen> {
  private final Mission mission;
  private final RestoreSpec restore;
  private final Outcome outcome;
  private final Measure coarse;
  private final Measure recovery;
  private final Measure added;
  private final Measure length;
  private long bootNs;
  private int asked;
  private Happening.@Nullable Computed answer;

  RestoreMonitor(Mission mission, Outcome outcome) {
    this.mission = mission;
    this.restore = mission.restore().orElseThrow();
    this.outcome = outcome;
    length = outcome.measure("restore_time", "RES-3", "The time that a restore takes");
    added =
        outcome.measure(
            "restore_error", "RES-5", "The error that a restore adds", restore.accuracy());
    coarse =
        outcome.measure(
            "coarse_time_error", "REC-1", "The error of the time from important data alone");
    recovery =
        outcome.measure(
            "recovery_error",
            "REC-4",
            "The difference from the source after a recovery",
            ErrorBudgets.total(new ErrorBudgets(mission).exchange()));
  }

  @Override
  public void accept(CtuStepSeen step) {
    if (step.happening() instanceof Happening.Booted) {
      bootNs = step.nowNs();
    } else if (step.happening() instanceof Happening.Computed computed
        && computed.address() == asked) {
      answer = computed;
    }
    switch (step.message()) {
      case REQUEST -> {
        asked = step.reachesTerminal() ? step.address() : -1;
        answer = null;
      }
      case READ_SAVED -> {
        if (step.movedNs() != 0) {
          coarse.sample(step.errorNs());
        }
      }
      case READ_ANSWER -> judgeRead(step);
      case UPDATE, SAVE, BROADCAST -> {
        if (step.reachesTerminal() && step.ended().restoredErrorNs().isEmpty()) {
          outcome.violated("RES-6", () -> "A terminal was given unrestored time.");
        }
      }
      default -> {}
    }
    if (step.statusBefore() == TimeStatus.RESTORING
        && step.telemetry().status() != TimeStatus.RESTORING) {
      length.sample(step.nowNs() - bootNs);
    }
  }

  private void judgeRead(CtuStepSeen step) {
    boolean succeeds =
        step.statusBefore() == TimeStatus.RESTORING
            && step.telemetry().status() == TimeStatus.RESTORED;
    if (answer == null && (succeeds || step.movedNs() != 0)) {
      outcome.violated("REC-5", () -> "The CTU applied the answer to an earlier request.");
    }
    if (answer == null && step.address() == asked && step.reachesTerminal()) {
      outcome.violated(
          "REC-3", () -> "The CTU read the answer before the source had worked it out.");
    }
    if (succeeds && answer != null) {
      recovery.sample(TickClock.wrapped(step.errorNs() - answer.errorNs()));
      judgeAccuracy(TickClock.wrapped(step.errorNs() - answer.ghostNs()), answer.freeRunNs());
    }
  }

  /** A source that has missed too many updates is excused its drift, and no more. */
  private void judgeAccuracy(long addedNs, long freeRunNs) {
    long driftNs =
        ErrorBudgets.gain(mission.clock().driftPpb(), Duration.ofNanos(freeRunNs)).toNanos();
    if (freeRunNs > Platform.longestFreeRun(mission).toNanos()
        && Math.abs(addedNs) <= restore.accuracy().toNanos() + driftNs) {
      outcome.note(
          "A source had missed more updates than faults.lost_messages, so RES-5 allowed for its drift.");
    } else {
      added.sample(addedNs);
    }
  }
}
