package dev.tickproof.conformance.ptp;

import dev.tickproof.checker.value.RecordBuilder;
import dev.tickproof.conformance.values.CallLog;
import dev.tickproof.flight.core.PtpRound;
import dev.tickproof.flight.core.PtpTime;
import dev.tickproof.flight.ptp.NetworkNode;
import dev.tickproof.flight.ptp.PtpPorts;
import dev.tickproof.simulator.network.NetworkSoftware;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sits on both sides of a network node and logs all that passes, as PtpNode.tla spells it. */
final class NodeTap implements NetworkNode, PtpPorts {
  private final int number;
  private final CallLog log;
  private final @Nullable PtpPorts hardware;
  private final NetworkNode node;

  /** Without hardware, the outputs are only logged. */
  NodeTap(
      NetworkSoftware software,
      int number,
      boolean twoStep,
      int firstSequence,
      @Nullable PtpPorts hardware,
      CallLog log) {
    this.number = number;
    this.log = log;
    this.hardware = hardware;
    this.node = software.start(number, twoStep, firstSequence, this);
    log.call(
        number,
        CallLog.event("start").with("twoStep", twoStep).with("sequence", firstSequence),
        () -> {});
  }

  @Override
  public void onFrame(byte[] frame, PtpTime stamp) {
    log.call(
        number,
        input("frame", stamp).with("words", PtpValues.words(frame)),
        () -> node.onFrame(frame, stamp));
  }

  @Override
  public void onPeriod(PtpTime stamp) {
    log.call(number, input("period", stamp), () -> node.onPeriod(stamp));
  }

  @Override
  public void onTurnaround(PtpTime stamp) {
    log.call(number, input("turnaround", stamp), () -> node.onTurnaround(stamp));
  }

  @Override
  public void onClockSet(PtpTime stamp) {
    log.call(number, input("clockSet", stamp), () -> node.onClockSet(stamp));
  }

  @Override
  public void send(byte[] frame) {
    output(CallLog.port("send").with("words", PtpValues.words(frame)), ports -> ports.send(frame));
  }

  @Override
  public void turnAround() {
    output(CallLog.port("turnAround"), PtpPorts::turnAround);
  }

  @Override
  public void stepClock(PtpTime by) {
    output(CallLog.port("stepClock").with("by", PtpValues.of(by)), ports -> ports.stepClock(by));
  }

  @Override
  public void measured(PtpRound round, boolean applied) {
    output(
        CallLog.port("measured").with("round", PtpValues.of(round)).with("applied", applied),
        ports -> ports.measured(round, applied));
  }

  @Override
  public void refused(long count) {
    output(CallLog.port("refused").with("count", count), ports -> ports.refused(count));
  }

  private static RecordBuilder input(String event, PtpTime stamp) {
    return CallLog.event(event).with("stamp", PtpValues.of(stamp));
  }

  private void output(RecordBuilder output, Consumer<PtpPorts> effect) {
    log.output(output);
    if (hardware != null) {
      effect.accept(hardware);
    }
  }
}
