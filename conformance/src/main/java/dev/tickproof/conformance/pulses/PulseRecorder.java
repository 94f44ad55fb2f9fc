package dev.tickproof.conformance.pulses;

import dev.tickproof.checker.value.RecordBuilder;
import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.conformance.values.CallLog;
import dev.tickproof.conformance.values.SpecValues;
import dev.tickproof.flight.pulses.LabelRelay;
import dev.tickproof.flight.pulses.LabelSource;
import dev.tickproof.flight.pulses.PayloadClock;
import dev.tickproof.simulator.engine.TickClock;
import dev.tickproof.simulator.engine.Timeline;
import dev.tickproof.simulator.platform.Fate;
import dev.tickproof.simulator.pulses.PulseNodes;
import dev.tickproof.simulator.pulses.PulseObserver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;

/** Taps the pulse nodes, and writes each step as TracePulses.tla reads it. */
public final class PulseRecorder implements PulseObserver, PulseNodes {
  /** PulseSystem's epoch, at which a recorded run must start: the seconds wrap three seconds in. */
  public static final Duration START = Duration.ofSeconds(-3);

  private final CallLog log = new CallLog();
  private final List<TlaValue> steps = new ArrayList<>();
  private final PulseNodes nodes;
  private LongSupplier elapsedNs = () -> 0;
  private LongSupplier leadNs = () -> 0;

  public PulseRecorder(PulseNodes nodes) {
    this.nodes = nodes;
  }

  /** The counter is the payload's, and reads 0 at the start. */
  public PulseRecorder watching(Timeline timeline, TickClock counter) {
    elapsedNs = () -> timeline.nowNs() - START.toNanos();
    leadNs = () -> counter.errorNs() + START.toNanos();
    return this;
  }

  /** Ends the run. */
  public List<TlaValue> steps() {
    note(CallLog.event("end"));
    return List.copyOf(steps);
  }

  private void note(RecordBuilder step) {
    long us = elapsedNs.getAsLong() / 1000;
    TlaValue time = TlaValue.record().with("s", us / 1_000_000).with("us", us % 1_000_000).build();
    TlaValue at = TlaValue.record().with("t", time).with("lead", leadNs.getAsLong()).build();
    steps.add(step.with("at", at).with("calls", TlaValue.seq(log.drain())).build());
  }

  @Override
  public void after(Event event) {
    RecordBuilder step = CallLog.event(SpecValues.of(event).asString());
    note(
        event == Event.PULSE
            ? step.with("second", START.plusNanos(elapsedNs.getAsLong()).toSeconds())
            : step);
  }

  @Override
  public void after(LabelSource.Signal signal) {
    note(CallLog.event(SpecValues.of(signal).asString()));
  }

  @Override
  public void afterMessage(Fate fate, boolean answerReady) {
    note(
        CallLog.event("message")
            .with("fate", SpecValues.of(fate))
            .with("answerReady", answerReady));
  }

  @Override
  public LabelSource receiver(LabelSource.Ports ports) {
    return new ReceiverTap(nodes, Optional.of(ports), log);
  }

  @Override
  public LabelRelay relay(LabelRelay.Ports ports) {
    return new RelayTap(nodes, Optional.of(ports), log);
  }

  @Override
  public PayloadClock payload(PayloadClock.Ports ports) {
    return new PayloadTap(nodes, Optional.of(ports), log);
  }
}
