package dev.tickproof.simulator.spacecraft;

import dev.tickproof.flight.core.Bus;
import dev.tickproof.flight.core.Message;
import dev.tickproof.flight.core.Time;
import dev.tickproof.flight.core.TimeStatus;
import dev.tickproof.flight.wire.TimeCodec;
import dev.tickproof.mission.DistributionSpec;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.PlatformSpec;
import dev.tickproof.mission.TerminalKind;
import dev.tickproof.simulator.engine.TickClock;
import dev.tickproof.simulator.outcome.Measure;
import dev.tickproof.simulator.outcome.Outcome;
import dev.tickproof.simulator.platform.Happening;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Judges the broadcasts, and how soon a follower learns of a large correction. */
final class DistributionMonitor implements Consumer<CtuStepSeen> {
  /** More than the messages that can go ahead of an update. */
  private static final int MESSAGES_AHEAD = 16;

  private final DistributionSpec distribution;
  private final long tickNs;
  private final long largeNs;
  private final long updateWithinNs;
  private final Outcome outcome;
  private final Measure period;
  private final Measure compensation;
  private final Measure error;
  private long lastNs;
  private @Nullable Bus lastBus;
  private long updateDueNs = Long.MAX_VALUE;

  DistributionMonitor(Mission mission, Outcome outcome) {
    PlatformSpec platform = PlatformSpec.of(mission);
    this.distribution = platform.distribution();
    this.tickNs = mission.clock().tick().toNanos();
    boolean followed =
        platform.answering().stream().anyMatch(each -> each.kind() == TerminalKind.FOLLOWER);
    this.largeNs =
        followed
            ? Math.max(platform.correction().threshold().toNanos(), 2_000_000)
            : Long.MAX_VALUE;
    this.updateWithinNs =
        platform.restore().sendLatency().max().plus(distribution.latency().max()).toNanos()
            * MESSAGES_AHEAD;
    this.outcome = outcome;
    period =
        outcome.measure(
            "broadcast_period_error",
            "DIS-1",
            "A broadcast's distance from its period",
            distribution.periodTolerance());
    compensation =
        outcome.measure(
            "broadcast_latency",
            "DIS-1",
            "The time from taking the time to a broadcast's last bit");
    error =
        outcome.measure(
            "broadcast_error",
            "DIS-1",
            "A broadcast code's distance from its last bit",
            distribution.accuracy());
  }

  @Override
  public void accept(CtuStepSeen step) {
    if (step.statusBefore() != TimeStatus.RESTORED) {
      lastNs = step.nowNs();
      lastBus = null;
      updateDueNs = Long.MAX_VALUE;
      return;
    }
    long lateNs =
        step.nowNs()
            - lastNs
            - distribution.period().toNanos()
            - distribution.latency().max().toNanos();
    if (step.message() == Message.BROADCAST && step.ended().restoredErrorNs().isPresent()) {
      judgeBroadcast(step.nowNs(), step.ended());
    } else if (step.endsTheRun() && lateNs > 0) {
      period.sample(lateNs);
    }
    judgeUpdate(step);
  }

  private void judgeBroadcast(long nowNs, Happening.MessageEnded ended) {
    if (lastBus != null) {
      period.sample(ended.startedNs() - lastNs - distribution.period().toNanos());
    }
    if (ended.bus() == lastBus) {
      outcome.violated("DIS-1", () -> "Two broadcasts in a row went out on the same bus.");
    }
    Time code = TimeCodec.decodeDifference(ended.sent());
    long codeNs = code.seconds() * 1_000_000_000L + code.ticks() * tickNs;
    error.sample(TickClock.wrapped(codeNs - nowNs - ended.restoredErrorNs().getAsLong()));
    compensation.sample(nowNs - ended.startedNs());
    lastNs = ended.startedNs();
    lastBus = ended.bus();
  }

  private void judgeUpdate(CtuStepSeen step) {
    if (step.nowNs() > updateDueNs) {
      outcome.violated(
          "DIS-2",
          () ->
              "After a large correction a follower kept the old time, which a reset would bring back.");
      updateDueNs = Long.MAX_VALUE;
    }
    if (step.message() == Message.UPDATE) {
      updateDueNs = Long.MAX_VALUE;
    } else if (Math.abs(step.movedNs()) > largeNs) {
      updateDueNs = step.nowNs() + updateWithinNs;
    }
  }
}
