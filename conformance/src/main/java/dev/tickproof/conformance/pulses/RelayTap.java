package dev.tickproof.conformance.pulses;

import dev.tickproof.conformance.values.CallLog;
import dev.tickproof.conformance.values.SpecValues;
import dev.tickproof.flight.core.Bus;
import dev.tickproof.flight.pulses.LabelRelay;
import dev.tickproof.simulator.pulses.PulseNodes;
import java.util.List;
import java.util.Optional;

/** Sits on both sides of the relay and logs all that passes, as RelayNode.tla spells it. */
final class RelayTap implements LabelRelay, LabelRelay.Ports {
  private static final String NAME = "relay";

  private final CallLog log;
  private final Optional<Ports> hardware;
  private final LabelRelay node;

  RelayTap(PulseNodes nodes, Optional<Ports> hardware, CallLog log) {
    this.log = log;
    this.hardware = hardware;
    this.node = nodes.relay(this);
  }

  @Override
  public void start() {
    log.call(NAME, CallLog.event("start"), node::start);
  }

  @Override
  public void onTimer() {
    log.call(NAME, CallLog.event("timer"), node::onTimer);
  }

  @Override
  public void onReply(List<Integer> words) {
    log.call(
        NAME,
        CallLog.event("reply").with("words", SpecValues.words(words)),
        () -> node.onReply(words));
  }

  @Override
  public void transmit(Bus bus, List<Integer> words) {
    log.output(CallLog.port("bus").with("bus", bus.name()).with("words", SpecValues.words(words)));
    hardware.ifPresent(ports -> ports.transmit(bus, words));
  }

  @Override
  public void arm(long ticks) {
    log.output(CallLog.port("arm").with("ticks", ticks));
    hardware.ifPresent(ports -> ports.arm(ticks));
  }

  @Override
  public void refused(long count) {
    log.output(CallLog.port("refused").with("count", count));
    hardware.ifPresent(ports -> ports.refused(count));
  }
}
