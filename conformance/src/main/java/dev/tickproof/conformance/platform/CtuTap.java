package dev.tickproof.conformance.platform;

import dev.tickproof.checker.value.RecordBuilder;
import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.conformance.values.CallLog;
import dev.tickproof.conformance.values.SpecValues;
import dev.tickproof.flight.core.Bus;
import dev.tickproof.flight.core.CorrectionMode;
import dev.tickproof.flight.core.Counter;
import dev.tickproof.flight.core.Oscillator;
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
  public void start(List<Integer> kept, boolean stableSignal) {
    RecordBuilder input =
        CallLog.event("start").with("kept", SpecValues.words(kept)).with("signal", stableSignal);
    log.call(NODE, input, () -> node.start(kept, stableSignal));
  }

  @Override
  public void onTelecommand(List<Integer> bytes) {
    log.call(
        NODE,
        timed("telecommand").with("bytes", SpecValues.words(bytes)),
        () -> node.onTelecommand(bytes));
  }

  @Override
  public void onStableSignal(boolean present) {
    log.call(
        NODE, CallLog.event("signal").with("present", present), () -> node.onStableSignal(present));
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

  @Override
  public void keep(List<Integer> bytes) {
    log.output(CallLog.port("keep").with("bytes", SpecValues.words(bytes)));
    hardware.keep(bytes);
  }

  @Override
  public void show(CorrectionMode mode, boolean lockedOut) {
    TlaValue shown =
        TlaValue.record()
            .with("autonomous", mode.autonomous())
            .with("uniform", SpecValues.of(mode.uniform()))
            .with("interval", mode.interval())
            .build();
    log.output(CallLog.port("show").with("mode", shown).with("lockedOut", lockedOut));
    hardware.show(mode, lockedOut);
  }

  @Override
  public void count(Counter counter) {
    log.output(CallLog.port("count").with("counter", SpecValues.of(counter)));
    hardware.count(counter);
  }

  @Override
  public void useOscillator(Oscillator oscillator) {
    log.output(CallLog.port("oscillator").with("oscillator", SpecValues.of(oscillator)));
    hardware.useOscillator(oscillator);
  }
}
