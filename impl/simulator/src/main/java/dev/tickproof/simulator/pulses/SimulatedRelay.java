package dev.tickproof.simulator.pulses;

import dev.tickproof.flight.bus1553.CommandWord;
import dev.tickproof.flight.bus1553.StatusWord;
import dev.tickproof.flight.core.Bus;
import dev.tickproof.flight.pulses.LabelRelay;
import dev.tickproof.flight.wire.LabelCodec;
import dev.tickproof.simulator.engine.Alarm;
import dev.tickproof.simulator.platform.Fate;
import java.util.List;
import java.util.function.LongUnaryOperator;

/** The relay's timer in the CTU, and its share of the bus. It is silent until it is booted. */
public final class SimulatedRelay {
  private static final int BROADCAST = LabelCodec.BROADCAST.encode();

  private final PulseSurroundings around;
  private final LongUnaryOperator untilTickNs;
  private final Traffic traffic;
  private final SimulatedReceivers receivers;
  private final List<SimulatedPayload> payloads;
  private final LabelRelay node;
  private final Alarm timer;
  private final Alarm messageEnd;
  private final Alarm boot;
  private Bus bus = Bus.A;
  private List<Integer> words = List.of();
  private boolean up;

  /** What the rest of the spacecraft means for the relay's messages. */
  public interface Traffic {
    /** What becomes of the message that is ending. */
    Fate fateOn(Bus bus, int commandWord);

    /** How long the message that is starting takes, up to {@code pps.bus_wait}. */
    long latencyUs(int commandWord);

    /** Whether the receiver has a time difference to hand back. */
    default boolean answerReady() {
      return false;
    }
  }

  /** {@code untilTickNs} gives the true time to a tick of the CTU's clock. */
  public SimulatedRelay(
      PulseSurroundings around,
      PulseNodes nodes,
      LongUnaryOperator untilTickNs,
      Traffic traffic,
      SimulatedReceivers receivers,
      List<SimulatedPayload> payloads) {
    this.around = around;
    this.untilTickNs = untilTickNs;
    this.traffic = traffic;
    this.receivers = receivers;
    this.payloads = List.copyOf(payloads);
    this.timer = new Alarm(around.timeline(), this::expire);
    this.messageEnd = new Alarm(around.timeline(), this::endMessage);
    this.boot = new Alarm(around.timeline(), this::boot);
    this.node = nodes.relay(new Wiring());
  }

  /** Power-up or a reset: the relay is silent from now, and starts afresh after {@code downNs}. */
  public void restart(long downNs) {
    halt();
    boot.set(downNs);
  }

  /** The relay is silent from now. */
  public void halt() {
    boot.cancel();
    if (up) {
      up = false;
      timer.cancel();
      messageEnd.cancel();
      around.observer().after(PulseObserver.Event.RESET);
    }
  }

  private void boot() {
    up = true;
    node.start();
    around.observer().after(PulseObserver.Event.BOOT);
  }

  private void expire() {
    node.onTimer();
    around.observer().after(PulseObserver.Event.TIMER);
  }

  private void endMessage() {
    Fate fate = traffic.fateOn(bus, words.get(0));
    boolean answerReady = traffic.answerReady();
    node.onReply(words.get(0) == BROADCAST ? broadcast(fate) : ask(fate, answerReady));
    around.observer().afterMessage(fate, answerReady);
  }

  private List<Integer> broadcast(Fate fate) {
    if (fate != Fate.LOST && fate != Fate.BUSY) {
      List<Integer> heard = fate == Fate.CORRUPTED ? truncated(words) : words;
      payloads.forEach(payload -> payload.hear(heard));
    }
    return List.of();
  }

  private List<Integer> ask(Fate fate, boolean answerReady) {
    return switch (fate) {
      case DELIVERED -> receivers.hear(words, answerReady);
      case CORRUPTED -> truncated(receivers.hear(words, answerReady));
      case RESPONSE_LOST -> {
        receivers.hear(words, answerReady);
        yield List.of();
      }
      case LOST -> List.of();
      case BUSY ->
          List.of(
              new StatusWord(CommandWord.decode(words.get(0)).address(), false, false, true)
                  .encode());
    };
  }

  private static List<Integer> truncated(List<Integer> message) {
    return message.subList(0, Math.max(0, message.size() - 1));
  }

  private final class Wiring implements LabelRelay.Ports {
    @Override
    public void transmit(Bus on, List<Integer> message) {
      bus = on;
      words = message;
      messageEnd.set(traffic.latencyUs(message.get(0)) * 1000);
    }

    /** The interrupt is taken on the next whole microsecond. */
    @Override
    public void arm(long ticks) {
      timer.set(PulseTiming.ceiling(untilTickNs.applyAsLong(ticks), 1000) * 1000);
    }

    @Override
    public void refused(long count) {}
  }
}
