package dev.tickproof.conformance.platform;

import dev.tickproof.checker.value.RecordBuilder;
import dev.tickproof.conformance.values.CallLog;
import dev.tickproof.conformance.values.SpecValues;
import dev.tickproof.flight.core.Time;
import dev.tickproof.flight.terminal.TerminalPorts;
import dev.tickproof.flight.terminal.TimeSource;
import dev.tickproof.simulator.platform.Nodes;
import java.util.List;

/** Sits on both sides of a source node and logs all that passes, as TerminalNode.tla spells it. */
final class SourceTap implements TimeSource, TerminalPorts {
  private final int address;
  private final CallLog log;
  private final TerminalPorts hardware;
  private final TimeSource node;

  SourceTap(Nodes nodes, int address, TerminalPorts hardware, CallLog log) {
    this.address = address;
    this.log = log;
    this.hardware = hardware;
    this.node = nodes.source(address, this);
  }

  @Override
  public void onMessage(List<Integer> words) {
    RecordBuilder input = CallLog.event("message").with("words", SpecValues.words(words));
    log.call(address, input, () -> node.onMessage(words));
  }

  @Override
  public void onCompute() {
    RecordBuilder input = CallLog.event("compute").with("clock", SpecValues.of(hardware.clock()));
    log.call(address, input, node::onCompute);
  }

  @Override
  public void onTimeValidity(boolean hasTime) {
    RecordBuilder input = CallLog.event("validity").with("hasTime", hasTime);
    log.call(address, input, () -> node.onTimeValidity(hasTime));
  }

  @Override
  public Time clock() {
    return hardware.clock();
  }

  @Override
  public void setClock(Time time) {
    log.output(CallLog.port("setClock").with("time", SpecValues.of(time)));
    hardware.setClock(time);
  }

  @Override
  public void scheduleCompute() {
    log.output(CallLog.port("compute"));
    hardware.scheduleCompute();
  }

  @Override
  public void countRefusal() {
    log.output(CallLog.port("countRefusal"));
    hardware.countRefusal();
  }

  @Override
  public void respond(List<Integer> words) {
    log.output(CallLog.port("respond").with("words", SpecValues.words(words)));
    hardware.respond(words);
  }
}
