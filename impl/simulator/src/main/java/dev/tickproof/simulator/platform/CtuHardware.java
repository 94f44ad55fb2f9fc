package dev.tickproof.simulator.platform;

import dev.tickproof.flight.bus1553.CommandWord;
import dev.tickproof.flight.core.Bus;
import dev.tickproof.flight.core.Time;
import dev.tickproof.flight.core.TimeStatus;
import dev.tickproof.flight.core.Timer;
import dev.tickproof.flight.ctu.Ctu;
import dev.tickproof.flight.ctu.CtuPorts;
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
  private final TickClock clock;
  private final Ctu software;
  private final Map<Timer, Timeline.Event> timers = new EnumMap<>(Timer.class);
  private Timeline.@Nullable Event message;
  private TimeStatus status = TimeStatus.RESTORING;

  CtuHardware(World world, DualBus buses, long driftPpb, Nodes nodes) {
    this.world = world;
    this.buses = buses;
    this.clock = world.clock(driftPpb, 0);
    this.software = nodes.ctu(this);
  }

  void start() {
    software.start();
  }

  /** Stops the timers and cuts off the message on the bus. */
  void halt() {
    timers.values().forEach(Timeline.Event::cancel);
    if (message != null) {
      message.cancel();
    }
  }

  long errorNs() {
    return clock.errorNs();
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
    cancel(timer);
    timers.put(
        timer,
        world.stepAfter(
            clock.untilTickNs(ticks),
            () -> {
              software.onTimer(timer);
              return new Happening.Expired(timer);
            }));
  }

  @Override
  public void cancel(Timer timer) {
    Timeline.Event running = timers.remove(timer);
    if (running != null) {
      running.cancel();
    }
  }

  @Override
  public void transmit(Bus bus, List<Integer> words) {
    Range latency = world.restore().sendLatency();
    boolean isRead = CommandWord.decode(words.get(0)).transmit();
    OptionalLong restoredErrorNs =
        status == TimeStatus.RESTORED ? OptionalLong.of(clock.errorNs()) : OptionalLong.empty();
    message =
        world.stepAfter(
            world.draws().nanosIn(isRead ? new Range(Duration.ZERO, latency.max()) : latency),
            () -> {
              Happening.MessageEnded ended = buses.carry(bus, words, restoredErrorNs);
              software.onReply(ended.response());
              return ended;
            });
  }

  @Override
  public void report(TimeStatus reported) {
    status = reported;
  }
}
