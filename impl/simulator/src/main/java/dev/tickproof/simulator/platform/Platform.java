package dev.tickproof.simulator.platform;

import dev.tickproof.flight.ctu.Ctu;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.PlatformSpec;
import dev.tickproof.mission.Terminal;
import dev.tickproof.simulator.engine.Timeline;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of the platform, from the CTU's power-up. The same input gives the same run. */
public final class Platform {
  private final World world;
  private final Schedule schedule;
  private final Nodes nodes;
  private final Observer observer;
  private final DualBus buses;
  private final CtuBoard board;
  private final Map<Integer, SourceHardware> sources = new HashMap<>();
  private @Nullable CtuHardware ctu;
  private int steps;

  private Platform(Mission mission, Schedule schedule, Nodes nodes, Observer observer) {
    Timeline timeline = new Timeline(schedule.start().toNanos());
    this.schedule = schedule;
    this.nodes = nodes;
    this.observer = observer;
    this.buses = new DualBus(timeline);
    this.world =
        new World(
            mission, PlatformSpec.of(mission), timeline, new Draws(schedule.seed()), this::step);
    this.board = new CtuBoard(world);
  }

  public static void run(Mission mission, Schedule schedule, Nodes nodes, Observer observer) {
    new Platform(mission, schedule, nodes, observer).run();
  }

  private void run() {
    for (Terminal source : world.platform().answering()) {
      SourceHardware hardware = new SourceHardware(world, source, nodes);
      sources.put(source.address(), hardware);
      buses.attach(source.address(), hardware);
    }
    world.restore().stores().forEach(store -> buses.attach(store.address(), new Store()));
    scheduleBoot();
    scheduleFaults();
    long endNs = schedule.start().plus(schedule.length()).toNanos();
    boolean more = true;
    while (more && steps < schedule.maxSteps()) {
      more = world.timeline().runNext(endNs);
    }
    step(Happening.Ended::new);
  }

  private void step(Supplier<Happening> action) {
    long ctuErrorNs = ctu == null ? 0 : ctu.errorNs();
    observer.saw(world.timeline().nowNs(), ctuErrorNs, action.get());
    steps++;
    scheduleFaults();
  }

  private void scheduleFaults() {
    for (Schedule.Planned planned : schedule.faults()) {
      if (planned.afterStep() == steps) {
        world.timeline().after(planned.delay().toNanos(), () -> inflict(planned.fault()));
      }
    }
  }

  private void scheduleBoot() {
    world.stepAfter(
        world.draws().nanosIn(world.restore().resetTime()),
        () -> {
          ctu = new CtuHardware(world, buses, board, nodes);
          ctu.start();
          return new Happening.Booted();
        });
  }

  private void inflict(Fault fault) {
    if (fault instanceof Fault.Reset) {
      takeDown();
    } else if (fault instanceof Fault.Switchover) {
      board.switchOver();
      takeDown();
    } else if (fault instanceof Fault.NextMessage next) {
      buses.doom(next.fate());
    } else if (fault instanceof Fault.BusFails fails) {
      buses.fail(fails.bus(), fails.lasting());
    } else if (fault instanceof Fault.Silent silent) {
      buses.silence(silent.address(), silent.lasting());
    } else if (fault instanceof Fault.Busy busy) {
      buses.occupy(busy.address(), busy.lasting());
    } else if (fault instanceof Fault.LosesTime loses) {
      source(loses.address()).loseTime();
    } else if (fault instanceof Fault.RegainsTime regains) {
      source(regains.address()).regainTime();
    } else if (fault instanceof Fault.Uplink uplink) {
      tellCtu(
          software -> software.onTelecommand(uplink.bytes()),
          new Happening.Commanded(uplink.bytes()));
    } else if (fault instanceof Fault.SignalChanges && ctu != null) {
      board.toggleSignal();
      tellCtu(
          software -> software.onStableSignal(board.hasSignal()), new Happening.SignalChanged());
    }
  }

  private void tellCtu(Consumer<Ctu> input, Happening happening) {
    CtuHardware running = ctu;
    if (running != null) {
      step(
          () -> {
            input.accept(running.software());
            return happening;
          });
    }
  }

  private void takeDown() {
    CtuHardware running = ctu;
    if (running != null) {
      step(
          () -> {
            running.halt();
            ctu = null;
            scheduleBoot();
            return new Happening.WentDown();
          });
    }
  }

  private SourceHardware source(int address) {
    SourceHardware source = sources.get(address);
    if (source == null) {
      throw new IllegalArgumentException("No source has the address " + address + ".");
    }
    return source;
  }
}
