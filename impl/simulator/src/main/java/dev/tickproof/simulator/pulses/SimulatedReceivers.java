package dev.tickproof.simulator.pulses;

import dev.tickproof.flight.core.ReceiverUnit;
import dev.tickproof.flight.pulses.LabelSource;
import dev.tickproof.simulator.engine.Alarm;
import dev.tickproof.simulator.engine.Timeline;
import java.util.List;

/**
 * Two receivers, of which one is on. It pulses from the start: on the whole second once it has
 * settled, and until then at any phase (HXMT paper, §5.1).
 */
public final class SimulatedReceivers {
  private final PulseSurroundings around;
  private final List<SimulatedPayload> payloads;
  private final LabelSource node;
  private final Alarm pulse;
  private final Alarm offer;
  private final Alarm expiry;
  private final Alarm fix;
  private final Alarm settling;
  private List<Integer> response = List.of();

  /** Receiver A comes on, and has settled after {@code settlingNs}. */
  public SimulatedReceivers(
      PulseSurroundings around,
      PulseNodes nodes,
      List<SimulatedPayload> payloads,
      long settlingNs) {
    Timeline timeline = around.timeline();
    this.around = around;
    this.payloads = List.copyOf(payloads);
    this.pulse = new Alarm(timeline, this::pulse);
    this.offer = new Alarm(timeline, () -> signal(LabelSource.Signal.OFFER));
    this.expiry = new Alarm(timeline, () -> signal(LabelSource.Signal.EXPIRY));
    this.fix = new Alarm(timeline, () -> signal(LabelSource.Signal.FIX));
    this.settling = new Alarm(timeline, this::settle);
    this.node = nodes.receiver(new Wiring());
    search(settlingNs);
  }

  /** An outage, which includes the settling that ends it. */
  public void loseFix(long outageNs) {
    search(outageNs);
    signal(LabelSource.Signal.FIX_LOST);
  }

  /** The other receiver comes on, and has settled after {@code outageNs}. */
  public void switchOver(long outageNs) {
    offer.cancel();
    expiry.cancel();
    search(outageNs);
    signal(LabelSource.Signal.SWITCHOVER);
  }

  /** The receiver's response to a message; empty if it stays silent. */
  List<Integer> hear(List<Integer> words, boolean answerReady) {
    response = List.of();
    node.onMessage(words, answerReady);
    return response;
  }

  private void search(long outageNs) {
    pulse.set(around.delayNs(1000, 1_000_000));
    fix.set(around.delayNs(0, outageNs / 1000));
    settling.set(outageNs);
  }

  private void settle() {
    pulse.set(PulseSurroundings.SECOND_NS - around.intoSecondNs());
    signal(LabelSource.Signal.SETTLED);
  }

  private void pulse() {
    pulse.set(PulseSurroundings.SECOND_NS);
    payloads.forEach(SimulatedPayload::pulse);
    node.onPulse(Integer.toUnsignedLong((int) around.wholeSeconds()));
    around.observer().after(PulseObserver.Event.PULSE);
  }

  private void signal(LabelSource.Signal signal) {
    node.onSignal(signal);
    around.observer().after(signal);
  }

  /** Power and telemetry change nothing here: {@link #switchOver} restarts the search. */
  private final class Wiring implements LabelSource.Ports {
    @Override
    public void power(ReceiverUnit unit, boolean on) {}

    @Override
    public void prepare() {
      offer.set(around.delayNs(around.timing().offerMinUs(), around.timing().offerMaxUs()));
    }

    @Override
    public void armExpiry(long micros) {
      expiry.set(micros * 1000);
    }

    @Override
    public void respond(List<Integer> words) {
      response = words;
    }

    @Override
    public void refused(long count) {}
  }
}
