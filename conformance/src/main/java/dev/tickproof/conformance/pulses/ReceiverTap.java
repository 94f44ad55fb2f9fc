package dev.tickproof.conformance.pulses;

import dev.tickproof.checker.value.RecordBuilder;
import dev.tickproof.conformance.values.CallLog;
import dev.tickproof.conformance.values.SpecValues;
import dev.tickproof.flight.core.ReceiverUnit;
import dev.tickproof.flight.pulses.LabelSource;
import dev.tickproof.simulator.pulses.PulseNodes;
import java.util.List;
import java.util.Optional;

/** Sits on both sides of the receiver and logs all that passes, as ReceiverNode.tla spells it. */
final class ReceiverTap implements LabelSource, LabelSource.Ports {
  private static final String NAME = "receiver";

  private final CallLog log;
  private final Optional<Ports> hardware;
  private final LabelSource node;

  ReceiverTap(PulseNodes nodes, Optional<Ports> hardware, CallLog log) {
    this.log = log;
    this.hardware = hardware;
    this.node = nodes.receiver(this);
  }

  @Override
  public void onPulse(long second) {
    log.call(
        NAME,
        CallLog.event("pulse").with("second", SpecValues.seconds(second)),
        () -> node.onPulse(second));
  }

  @Override
  public void onSignal(Signal signal) {
    log.call(NAME, CallLog.event(SpecValues.of(signal).asString()), () -> node.onSignal(signal));
  }

  @Override
  public void onMessage(List<Integer> words, boolean answerReady) {
    RecordBuilder input =
        CallLog.event("message")
            .with("words", SpecValues.words(words))
            .with("answerReady", answerReady);
    log.call(NAME, input, () -> node.onMessage(words, answerReady));
  }

  @Override
  public void power(ReceiverUnit unit, boolean on) {
    log.output(CallLog.port("power").with("unit", unit.name()).with("on", on));
    hardware.ifPresent(ports -> ports.power(unit, on));
  }

  @Override
  public void prepare() {
    log.output(CallLog.port("prepare"));
    hardware.ifPresent(Ports::prepare);
  }

  @Override
  public void armExpiry(long micros) {
    log.output(CallLog.port("arm").with("micros", micros));
    hardware.ifPresent(ports -> ports.armExpiry(micros));
  }

  @Override
  public void respond(List<Integer> words) {
    log.output(CallLog.port("respond").with("words", SpecValues.words(words)));
    hardware.ifPresent(ports -> ports.respond(words));
  }

  @Override
  public void refused(long count) {
    log.output(CallLog.port("refused").with("count", count));
    hardware.ifPresent(ports -> ports.refused(count));
  }
}
