package dev.tickproof.simulator.platform;

import dev.tickproof.flight.core.Time;
import dev.tickproof.flight.terminal.TerminalPorts;
import dev.tickproof.flight.terminal.TimeSource;
import dev.tickproof.mission.Terminal;
import dev.tickproof.mission.TerminalKind;
import dev.tickproof.simulator.engine.TickClock;
import dev.tickproof.simulator.engine.Timeline;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The clock and the latency under a source's software. It also keeps that source's ghost. */
final class SourceHardware implements RemoteTerminal, TerminalPorts {
  private final World world;
  private final Terminal terminal;
  private final TimeSource software;
  private final TickClock clock;
  private boolean lost;
  private long ghostNs;
  private long agreedAtNs;
  private OptionalLong sendersErrorNs = OptionalLong.empty();
  private List<Integer> response = List.of();
  private Timeline.@Nullable Event computation;

  SourceHardware(World world, Terminal terminal, Nodes nodes) {
    this.world = world;
    this.terminal = terminal;
    this.clock = goodClock(world, terminal);
    this.agreedAtNs = world.timeline().nowNs();
    this.software = nodes.source(terminal.address(), this);
  }

  /** A receiver is steered, so only a follower drifts. */
  private static TickClock goodClock(World world, Terminal terminal) {
    long errorNs = world.draws().within(terminal.offset().toNanos());
    return terminal.kind() == TerminalKind.FOLLOWER
        ? world.crystal(world.mission().clock().driftPpb()).clock(world.tickNs(), errorNs)
        : new TickClock(world.timeline(), world.tickNs(), 0, errorNs);
  }

  /** A receiver's error is new at each use. */
  private void steer() {
    clock.move(world.draws().within(terminal.offset().toNanos()) - clock.errorNs());
  }

  /** Against the good time with which it last agreed. A receiver without a fix has none. */
  OptionalLong errorNs() {
    return lost && terminal.kind() == TerminalKind.GNSS
        ? OptionalLong.empty()
        : OptionalLong.of(TickClock.wrapped(clock.errorNs() - ghostNs));
  }

  @Override
  public List<Integer> receive(List<Integer> words, OptionalLong restoredErrorNs) {
    sendersErrorNs = restoredErrorNs;
    response = List.of();
    software.onMessage(words);
    return response;
  }

  void loseTime() {
    world
        .step()
        .accept(
            () -> {
              clock.set(new Time(0, 0));
              return tellValidity(false);
            });
  }

  void regainTime() {
    if (lost && terminal.kind() == TerminalKind.GNSS) {
      steer();
      world.step().accept(() -> tellValidity(true));
    }
  }

  private Happening tellValidity(boolean hasTime) {
    lost = !hasTime;
    software.onTimeValidity(hasTime);
    return new Happening.Validity(terminal.address(), hasTime);
  }

  @Override
  public Time clock() {
    return clock.read();
  }

  @Override
  public void setClock(Time time) {
    clock.set(time);
    if (sendersErrorNs.isPresent()) {
      ghostNs = sendersErrorNs.getAsLong();
      agreedAtNs = world.timeline().nowNs();
    }
  }

  @Override
  public void scheduleCompute() {
    if (computation != null) {
      computation.cancel();
    }
    long latencyNs = world.draws().nanosIn(world.restore().computeLatency());
    computation = world.stepAfter(latencyNs, this::compute);
  }

  private Happening compute() {
    if (!lost && terminal.kind() == TerminalKind.GNSS) {
      steer();
    }
    software.onCompute();
    boolean follows = terminal.kind() == TerminalKind.FOLLOWER;
    long freeRunNs = follows ? world.timeline().nowNs() - agreedAtNs : 0;
    return new Happening.Computed(terminal.address(), clock.errorNs(), ghostNs, freeRunNs);
  }

  @Override
  public void countRefusal() {}

  @Override
  public void respond(List<Integer> words) {
    response = words;
  }
}
