package dev.tickproof.simulator.platform;

import dev.tickproof.flight.bus1553.CommandWord;
import dev.tickproof.flight.core.Bus;
import dev.tickproof.flight.core.CorrectionMode;
import dev.tickproof.flight.core.Counter;
import dev.tickproof.flight.core.Oscillator;
import dev.tickproof.flight.core.Time;
import dev.tickproof.flight.core.TimeStatus;
import dev.tickproof.flight.core.Timer;
import dev.tickproof.flight.ctu.Ctu;
import dev.tickproof.flight.ctu.CtuPorts;
import dev.tickproof.flight.ctu.Telemetry;
import dev.tickproof.mission.Range;
import dev.tickproof.simulator.engine.TickClock;
import dev.tickproof.simulator.engine.Timeline;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The clock, timers and bus controller under the CTU's software, from one start to the next. */
final class CtuHardware implements CtuPorts {
  private final World world;
  private final DualBus buses;
  private final CtuBoard board;
  private final TickClock clock;
  private final Ctu software;
  private final Telemetry telemetry = new Telemetry();
  private final Map<Timer, Countdown> timers = new EnumMap<>(Timer.class);
  private Timeline.@Nullable Event message;
  private Oscillator oscillator = Oscillator.STABLE;

  private record Countdown(long untilCountedNs, Timeline.Event expiry) {}

  CtuHardware(World world, DualBus buses, CtuBoard board, Nodes nodes) {
    this.world = world;
    this.buses = buses;
    this.board = board;
    this.clock = new TickClock(world.timeline(), world.tickNs(), 0, 0);
    this.software = nodes.ctu(this);
  }

  void start() {
    software.start(board.kept(), board.hasSignal());
  }

  Ctu software() {
    return software;
  }

  /** Stops the timers and cuts off the message on the bus. */
  void halt() {
    timers.values().forEach(timer -> timer.expiry().cancel());
    if (message != null) {
      message.cancel();
    }
  }

  TickClock counter() {
    return clock;
  }

  Telemetry telemetry() {
    return telemetry;
  }

  @Override
  public Time clock() {
    return clock.read();
  }

  @Override
  public void setClock(Time time) {
    clock.set(time);
  }

  @Override
  public void stepClock(Time by) {
    clock.step(by);
  }

  @Override
  public void arm(Timer timer, long ticks) {
    countDown(timer, clock.countedAtTickNs(ticks));
  }

  private void countDown(Timer timer, long untilCountedNs) {
    cancel(timer);
    Timeline.Event expiry =
        world.stepAfter(
            clock.untilCountedNs(untilCountedNs),
            () -> {
              timers.remove(timer);
              software.onTimer(timer);
              return new Happening.Expired(timer);
            });
    timers.put(timer, new Countdown(untilCountedNs, expiry));
  }

  @Override
  public void cancel(Timer timer) {
    Countdown running = timers.remove(timer);
    if (running != null) {
      running.expiry().cancel();
    }
  }

  @Override
  public void transmit(Bus bus, List<Integer> words) {
    OptionalLong restoredErrorNs =
        telemetry.status() == TimeStatus.RESTORED
            ? OptionalLong.of(clock.errorNs())
            : OptionalLong.empty();
    Range latency = latency(CommandWord.decode(words.get(0)));
    long startedNs = world.timeline().nowNs();
    message =
        world.stepAfter(
            buses
                .timing()
                .latencyNs(words.get(0), latency.min().toNanos(), latency.max().toNanos()),
            () -> {
              Happening.MessageEnded ended = buses.carry(bus, words, startedNs, restoredErrorNs);
              software.onReply(ended.response());
              return ended;
            });
  }

  private Range latency(CommandWord command) {
    Range send = world.restore().sendLatency();
    if (command.isBroadcast()) {
      return world.platform().distribution().latency();
    }
    return command.transmit() ? new Range(Duration.ZERO, send.max()) : send;
  }

  @Override
  public void report(TimeStatus status) {
    telemetry.report(status);
  }

  @Override
  public void keep(List<Integer> bytes) {
    board.keep(bytes);
  }

  @Override
  public void show(CorrectionMode mode, boolean lockedOut) {
    telemetry.show(mode, lockedOut);
  }

  @Override
  public void count(Counter counter) {
    telemetry.count(counter);
  }

  @Override
  public void useOscillator(Oscillator chosen) {
    oscillator = chosen;
    telemetry.useOscillator(chosen);
    renewRate();
  }

  /** The timers count the same ticks, so they change pace with the clock. */
  void renewRate() {
    clock.changeRate(board.ratePpt(oscillator));
    new EnumMap<>(timers).forEach((timer, running) -> countDown(timer, running.untilCountedNs()));
  }
}
