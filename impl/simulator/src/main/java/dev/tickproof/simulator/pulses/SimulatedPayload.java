package dev.tickproof.simulator.pulses;

import dev.tickproof.flight.core.PayloadCount;
import dev.tickproof.flight.core.PayloadTag;
import dev.tickproof.flight.core.PulseLabel;
import dev.tickproof.flight.core.Time;
import dev.tickproof.flight.pulses.PayloadClock;
import dev.tickproof.flight.wire.LabelCodec;
import dev.tickproof.simulator.engine.TickClock;
import java.util.List;
import java.util.Optional;

/** A payload's 1 MHz counter, and the way by which labels reach its software. */
public final class SimulatedPayload {
  /** The tick of the counter. */
  public static final long TICK_NS = 1000;

  private final PulseSurroundings around;
  private final TickClock counter;
  private final PayloadClock node;
  private long lastArrivalNs = Long.MIN_VALUE;

  /** The counter has ticks of {@link #TICK_NS}, and is never set. */
  public SimulatedPayload(PulseSurroundings around, PulseNodes nodes, TickClock counter) {
    this.around = around;
    this.counter = counter;
    this.node = nodes.payload(new Unread());
  }

  /** Tags an event that happens now. */
  public PayloadTag tag() {
    PayloadTag tag = node.tag(count());
    around.observer().after(PulseObserver.Event.TAG);
    return tag;
  }

  void pulse() {
    node.onPulse(count());
  }

  /**
   * Valid labels arrive in order, at a latency drawn from the mission's range if still possible.
   */
  void hear(List<Integer> words) {
    Optional<PulseLabel> label = LabelCodec.decode(words).filter(PulseLabel::valid);
    if (label.isEmpty()) {
      node.onMessage(words, count());
      return;
    }
    long nowNs = around.timeline().nowNs();
    int secondsOld = (int) (around.wholeSeconds() - label.get().second());
    long ageNs = secondsOld * PulseSurroundings.SECOND_NS + around.intoSecondNs();
    long latencyNs = around.delayNs(around.timing().latencyMinUs(), around.timing().latencyMaxUs());
    lastArrivalNs = Math.max(lastArrivalNs, nowNs + Math.max(0, latencyNs - ageNs));
    around.timeline().after(lastArrivalNs - nowNs, () -> arrive(words));
  }

  private void arrive(List<Integer> words) {
    node.onMessage(words, count());
    around.observer().after(PulseObserver.Event.LABEL);
  }

  private PayloadCount count() {
    Time reading = counter.read();
    return new PayloadCount(reading.seconds(), reading.ticks());
  }

  /** Telemetry that nothing here reads. */
  private static final class Unread implements PayloadClock.Ports {
    @Override
    public void rebased(PayloadCount count, long second) {}

    @Override
    public void refused(long count) {}
  }
}
