package dev.tickproof.simulator.spacecraft;

import dev.tickproof.flight.core.Message;
import dev.tickproof.flight.core.TimeStatus;
import dev.tickproof.flight.core.Timer;
import dev.tickproof.flight.ctu.Telemetry;
import dev.tickproof.flight.wire.MessageHeaders;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.PlatformSpec;
import dev.tickproof.mission.ScenarioAction;
import dev.tickproof.mission.Terminal;
import dev.tickproof.mission.TerminalKind;
import dev.tickproof.simulator.engine.Alarm;
import dev.tickproof.simulator.engine.Draws;
import dev.tickproof.simulator.engine.TickClock;
import dev.tickproof.simulator.engine.Timeline;
import dev.tickproof.simulator.ground.GroundStation;
import dev.tickproof.simulator.outcome.Outcome;
import dev.tickproof.simulator.outcome.Series;
import dev.tickproof.simulator.platform.Fault;
import dev.tickproof.simulator.platform.Happening;
import dev.tickproof.simulator.platform.Observer;
import dev.tickproof.simulator.platform.Platform;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The CTU, its terminals, the buses and the ground, with the monitors of whatever the mission has.
 */
final class PlatformPart implements Part {
  private static final long LONGEST_SAMPLE_GAP_NS = 10_000_000_000L;

  private final Mission mission;
  private final PlatformSpec spec;
  private final Platform platform;
  private final Observer tap;
  private final Outcome outcome;
  private final Series ctuSeries;
  private final Alarm receiverReturns;
  private final Alarm signalReturns;
  private final List<Consumer<CtuStepSeen>> listeners = new ArrayList<>();
  private @Nullable GroundStation station;
  private @Nullable GroundMonitor groundMonitor;
  private Telemetry telemetry = new Telemetry();
  private TimeStatus status = TimeStatus.RESTORING;

  PlatformPart(Voyage voyage, Timeline timeline, Draws draws, Outcome outcome, Taps taps) {
    this.mission = voyage.mission();
    this.spec = PlatformSpec.of(mission);
    this.outcome = outcome;
    this.tap = taps.platformObserver();
    this.platform = new Platform(mission, timeline, draws, taps.platformNodes(mission), this::saw);
    this.receiverReturns =
        new Alarm(
            timeline, () -> platform.inflict(new Fault.RegainsTime(spec.receiver().address())));
    this.signalReturns = new Alarm(timeline, () -> setSignal(true));
    this.ctuSeries =
        outcome.series(
            "ctu",
            "The CTU's clock minus true time. The limit applies just after a "
                + (spec.corrects() ? "GPS correction." : "restore, to what it adds."),
            spec.corrects() ? spec.correction().accuracy() : spec.restore().accuracy(),
            voyage.length());
    sampleClocks(voyage, timeline);
    if (mission.restore().isPresent()) {
      listen(new RestoreMonitor(mission, outcome));
    } else {
      outcome.note(
          "The mission has no restore section, so the CTU's exchange and bus have typical values.");
    }
    if (spec.corrects()) {
      station = new GroundStation(mission, timeline, draws, platform, outcome);
      groundMonitor = new GroundMonitor(mission, outcome);
      listen(new GpsMonitor(mission, outcome));
      listen(groundMonitor);
    }
    if (spec.broadcasts()) {
      listen(new DistributionMonitor(mission, outcome));
    }
    platform.counts().forEach(outcome::count);
  }

  Platform platform() {
    return platform;
  }

  void listen(Consumer<CtuStepSeen> listener) {
    listeners.add(listener);
  }

  private void sampleClocks(Voyage voyage, Timeline timeline) {
    long gapNs =
        Math.max(
            1000, Math.min(LONGEST_SAMPLE_GAP_NS, voyage.length().toNanos() / Series.INTERVALS));
    Map<Integer, Series> sources = new LinkedHashMap<>();
    for (Terminal source : spec.answering()) {
      boolean follows = source.kind() == TerminalKind.FOLLOWER;
      sources.put(
          source.address(),
          outcome.series(
              "rt_" + source.name(),
              follows
                  ? "Its clock minus the good time that it was last given. The limit is that of a restore from it."
                  : "Its clock minus true time, while it has a fix.",
              follows ? spec.restore().accuracy() : source.offset(),
              voyage.length()));
    }
    timeline.every(
        gapNs,
        () -> {
          if (platform.telemetry().isPresent()) {
            ctuSeries.sample(timeline.nowNs(), TickClock.wrapped(platform.ctuErrorNs()));
          }
          sources.forEach(
              (address, series) ->
                  platform
                      .sourceErrorNs(address)
                      .ifPresent(errorNs -> series.sample(timeline.nowNs(), errorNs)));
        });
  }

  private void saw(long nowNs, long errorBeforeNs, Happening happening) {
    tap.saw(nowNs, errorBeforeNs, happening);
    Optional<Telemetry> running = platform.telemetry();
    telemetry = running.orElse(telemetry);
    if (running.isEmpty() && !(happening instanceof Happening.WentDown)) {
      return;
    }
    long errorNs = running.isPresent() ? platform.ctuErrorNs() : errorBeforeNs;
    Message message =
        happening instanceof Happening.MessageEnded ended
            ? MessageHeaders.messageOf(ended.sent().get(0))
            : Message.NONE;
    CtuStepSeen step =
        new CtuStepSeen(
            nowNs, happening, errorNs, errorNs - errorBeforeNs, message, status, telemetry);
    for (Consumer<CtuStepSeen> listener : listeners) {
      listener.accept(step);
    }
    status = running.isPresent() ? telemetry.status() : TimeStatus.RESTORING;
    if (step.movedNs() != 0) {
      ctuSeries.sample(nowNs, TickClock.wrapped(errorNs));
    }
    if (station != null
        && ((step.movedNs() != 0 && !step.expires(Timer.UNIFORM))
            || happening instanceof Happening.SignalChanged
            || happening instanceof Happening.Commanded)) {
      station.forget();
    }
  }

  @Override
  public void inflict(ScenarioAction action) {
    if (action instanceof ScenarioAction.GpsOutage outage) {
      loseReceiver(outage.lasting());
    } else if (action instanceof ScenarioAction.ReceiverSwitchover switchover) {
      loseReceiver(switchover.lasting());
    } else if (action instanceof ScenarioAction.SignalFails fails) {
      setSignal(false);
      signalReturns.set(fails.lasting().toNanos());
    } else if (action instanceof ScenarioAction.GroundCorrection) {
      correctFromTheGround();
    } else {
      PlatformFaults.of(action, mission).forEach(platform::inflict);
    }
  }

  private void loseReceiver(Duration lasting) {
    if (spec.answering().contains(spec.receiver())) {
      platform.inflict(new Fault.LosesTime(spec.receiver().address()));
      receiverReturns.set(lasting.toNanos());
    }
  }

  private void setSignal(boolean present) {
    if (platform.hasSignal() != present) {
      platform.inflict(new Fault.SignalChanges());
    }
  }

  private void correctFromTheGround() {
    if (station != null && groundMonitor != null && station.correct(groundMonitor::arriving)) {
      groundMonitor.planned();
    } else {
      outcome.note(
          "A ground correction was left out: there were fewer than three measurements since the clock last moved.");
    }
  }

  @Override
  public void finish() {
    platform.end();
    if (platform.overruns() > 0) {
      outcome.note(
          "The words of some 1553B messages take longer than the mission's latency. They were given that latency.");
    }
  }
}
