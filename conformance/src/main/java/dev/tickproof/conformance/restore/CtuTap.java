package dev.tickproof.conformance.restore;

import dev.tickproof.checker.value.RecordBuilder;
import dev.tickproof.conformance.values.CallLog;
import dev.tickproof.conformance.values.SpecValues;
import dev.tickproof.flight.core.Bus;
import dev.tickproof.flight.core.Time;
import dev.tickproof.flight.core.TimeStatus;
import dev.tickproof.flight.core.Timer;
import dev.tickproof.flight.ctu.Ctu;
import dev.tickproof.flight.ctu.CtuPorts;
import dev.tickproof.simulator.platform.Nodes;
import java.util.List;

/** Sits on both sides of a CTU node and logs all that passes, as CtuNode.tla spells it. */
final class CtuTap implements Ctu, CtuPorts {
  static final int NODE = 32;

  private final CallLog log;
  private final CtuPorts hardware;
  private final Ctu node;

  CtuTap(Nodes nodes, CtuPorts hardware, CallLog log) {
    this.log = log;
    this.hardware = hardware;
    this.node = nodes.ctu(this);
  }

  @Override
  public void start() {
    log.call(NODE, CallLog.event("start"), node::start);
  }

  @Override
  public void onTimer(Timer timer) {
    log.call(NODE, timed("timer").with("timer", SpecValues.of(timer)), () -> node.onTimer(timer));
  }

  @Override
  public void onReply(List<Integer> words) {
    log.call(
        NODE, timed("reply").with("words", SpecValues.words(words)), () -> node.onReply(words));
  }

  private RecordBuilder timed(String event) {
    return CallLog.event(event).with("clock", SpecValues.of(hardware.clock()));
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
  public void stepClock(Time by) {
    log.output(CallLog.port("stepClock").with("by", SpecValues.of(by)));
    hardware.stepClock(by);
  }

  @Override
  public void arm(Timer timer, long ticks) {
    log.output(CallLog.port("arm").with("timer", SpecValues.of(timer)).with("ticks", ticks));
    hardware.arm(timer, ticks);
  }

  @Override
  public void cancel(Timer timer) {
    log.output(CallLog.port("cancel").with("timer", SpecValues.of(timer)));
    hardware.cancel(timer);
  }

  @Override
  public void transmit(Bus bus, List<Integer> words) {
    log.output(CallLog.port("bus").with("bus", bus.name()).with("words", SpecValues.words(words)));
    hardware.transmit(bus, words);
  }

  @Override
  public void report(TimeStatus status) {
    log.output(CallLog.port("report").with("status", SpecValues.of(status)));
    hardware.report(status);
  }
}
