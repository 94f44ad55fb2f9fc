package dev.tickproof.conformance.pulses;

import dev.tickproof.checker.value.RecordBuilder;
import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.conformance.values.CallLog;
import dev.tickproof.conformance.values.SpecValues;
import dev.tickproof.flight.core.PayloadCount;
import dev.tickproof.flight.core.PayloadTag;
import dev.tickproof.flight.pulses.PayloadClock;
import dev.tickproof.simulator.pulses.PulseNodes;
import java.util.List;
import java.util.Optional;

/** Sits on both sides of a payload and logs all that passes, as PayloadNode.tla spells it. */
final class PayloadTap implements PayloadClock, PayloadClock.Ports {
  private static final String NAME = "payload";

  private final CallLog log;
  private final Optional<Ports> hardware;
  private final PayloadClock node;

  PayloadTap(PulseNodes nodes, Optional<Ports> hardware, CallLog log) {
    this.log = log;
    this.hardware = hardware;
    this.node = nodes.payload(this);
  }

  @Override
  public void onPulse(PayloadCount count) {
    log.call(NAME, CallLog.event("pulse").with("count", of(count)), () -> node.onPulse(count));
  }

  @Override
  public void onMessage(List<Integer> words, PayloadCount count) {
    RecordBuilder input =
        CallLog.event("message").with("words", SpecValues.words(words)).with("count", of(count));
    log.call(NAME, input, () -> node.onMessage(words, count));
  }

  @Override
  public PayloadTag tag(PayloadCount count) {
    PayloadTag tag = node.tag(count);
    RecordBuilder value =
        TlaValue.record()
            .with("seconds", SpecValues.seconds(tag.seconds()))
            .with("nanos", tag.nanos())
            .with("quality", SpecValues.of(tag.quality()));
    log.call(
        NAME,
        CallLog.event("tag").with("count", of(count)),
        () -> log.output(CallLog.port("tag").with("tag", value.build())));
    return tag;
  }

  @Override
  public void rebased(PayloadCount count, long second) {
    log.output(
        CallLog.port("base").with("count", of(count)).with("second", SpecValues.seconds(second)));
    hardware.ifPresent(ports -> ports.rebased(count, second));
  }

  @Override
  public void refused(long count) {
    log.output(CallLog.port("refused").with("count", count));
    hardware.ifPresent(ports -> ports.refused(count));
  }

  private static TlaValue of(PayloadCount count) {
    return TlaValue.record()
        .with("seconds", count.seconds())
        .with("micros", count.micros())
        .build();
  }
}
