package dev.tickproof.simulator.spacecraft;

import dev.tickproof.flight.core.Bus;
import dev.tickproof.flight.core.Counter;
import dev.tickproof.flight.core.Message;
import dev.tickproof.flight.core.Time;
import dev.tickproof.flight.core.TimeStatus;
import dev.tickproof.flight.core.Timer;
import dev.tickproof.flight.wire.AnswerCodec;
import dev.tickproof.flight.wire.TelecommandCodec;
import dev.tickproof.flight.wire.TelemetryFrame;
import dev.tickproof.flight.wire.TimeCodec;
import dev.tickproof.mission.ClockSpec;
import dev.tickproof.mission.CorrectionSpec;
import dev.tickproof.mission.Durations;
import dev.tickproof.mission.Mission;
import dev.tickproof.simulator.engine.TickClock;
import dev.tickproof.simulator.outcome.Measure;
import dev.tickproof.simulator.outcome.Outcome;
import dev.tickproof.simulator.platform.Fate;
import dev.tickproof.simulator.platform.Happening;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;

/** Judges the exchanges with the receiver and the corrections that come of them. */
final class GpsMonitor implements Consumer<CtuStepSeen> {
  private final CorrectionSpec correction;
  private final ClockSpec clock;
  private final Outcome outcome;
  private final Measure period;
  private final Measure error;
  private long corrections;
  private int counted;
  private long lastBeganNs;
  private final Deque<Long> forcesNs = new ArrayDeque<>();
  private boolean forced;
  private boolean stepped;

  GpsMonitor(Mission mission, Outcome outcome) {
    this.correction = mission.correction().orElseThrow();
    this.clock = mission.clock();
    this.outcome = outcome;
    period =
        outcome.measure(
            "gps_period_error",
            "COR-1",
            "The GPS exchange's distance from its period",
            correction.periodTolerance());
    error =
        outcome.measure(
            "gps_correction_error",
            "COR-5",
            "The error after a GPS correction",
            correction.accuracy().minusNanos(1));
    outcome.count("gps_corrections", () -> corrections);
  }

  @Override
  public void accept(CtuStepSeen step) {
    if (step.happening() instanceof Happening.Commanded commanded
        && commanded.bytes().equals(TelecommandCodec.FORCE)) {
      forcesNs.add(step.nowNs());
    } else if (step.happening() instanceof Happening.WentDown) {
      forcesNs.clear();
    }
    long lateNs = step.nowNs() - lastBeganNs - correction.period().toNanos();
    if (step.statusBefore() == TimeStatus.RESTORING) {
      lastBeganNs = step.nowNs();
      counted = 0;
    } else if (step.message() == Message.REQUEST && step.ended().bus() == Bus.A) {
      begin(step.ended().startedNs());
    } else if (step.message() == Message.READ_ANSWER) {
      judgeRead(step);
    } else if (step.endsTheRun() && lateNs > 0) {
      period.sample(lateNs);
    }
    stepped |= step.movedNs() != 0 && (step.expires(Timer.CENTRAL) || step.expires(Timer.UNIFORM));
  }

  private void begin(long beganNs) {
    long lateNs = beganNs - lastBeganNs - correction.period().toNanos();
    // A command that came once the request was under way waits for the next exchange.
    forced = forcesNs.removeIf(atNs -> atNs < beganNs) || forcesNs.remove(beganNs);
    if (!forced || lateNs > 0) {
      period.sample(lateNs);
    }
    stepped = false;
    lastBeganNs = beganNs;
  }

  /** Through the frame's words, as the ground would see it. A difference of zero moves nothing. */
  private void judgeRead(CtuStepSeen step) {
    TelemetryFrame frame =
        TelemetryFrame.decode(step.telemetry().frame(new Time(0, 0)).encode()).orElseThrow();
    int rise = (frame.count(Counter.GPS_CORRECTIONS) - counted) & 0xFFFF;
    boolean applied = step.movedNs() != 0 || rise != 0;
    counted = frame.count(Counter.GPS_CORRECTIONS);
    if (applied && rise != 1) {
      outcome.violated("COR-4", () -> "A GPS correction raised the counter by " + rise + ".");
    }
    if (applied) {
      corrections++;
      error.sample(TickClock.wrapped(step.errorNs()));
    }
    Optional<Duration> difference = validDifference(step.ended());
    if (forced || stepped || difference.isEmpty()) {
      return;
    }
    boolean enabled = frame.mode().autonomous();
    boolean inside = difference.get().abs().compareTo(correction.threshold()) < 0;
    if (applied != (enabled && inside)) {
      outcome.violated(
          "COR-2",
          () ->
              "A difference of "
                  + Durations.format(difference.get())
                  + (applied ? " was" : " was not")
                  + " applied.");
    }
    if (enabled && !inside && !frame.lockedOut()) {
      outcome.violated(
          "COR-9",
          () ->
              "A difference of "
                  + Durations.format(difference.get())
                  + " is too large for autonomous correction, and telemetry does not say so.");
    }
  }

  private Optional<Duration> validDifference(Happening.MessageEnded read) {
    if (read.fate() != Fate.DELIVERED
        || AnswerCodec.flaggedInvalid(read.response().subList(1, read.response().size()))) {
      return Optional.empty();
    }
    Time difference = TimeCodec.decodeDifference(read.response());
    return Optional.of(
        clock.tick().multipliedBy(difference.ticks()).plusSeconds(difference.seconds()));
  }
}
