package dev.tickproof.simulator.platform;

import dev.tickproof.flight.bus1553.CommandWord;
import dev.tickproof.flight.core.Bus;
import dev.tickproof.flight.core.Time;
import dev.tickproof.flight.ctu.Ctu;
import dev.tickproof.flight.ctu.Telemetry;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.PlatformSpec;
import dev.tickproof.mission.RestoreSpec;
import dev.tickproof.mission.Terminal;
import dev.tickproof.simulator.engine.Crystal;
import dev.tickproof.simulator.engine.Draws;
import dev.tickproof.simulator.engine.Timeline;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The CTU and its backup, the terminals and the two buses, on a timeline. */
public final class Platform {
  private final World world;
  private final Nodes nodes;
  private final Observer observer;
  private final DualBus buses;
  private final CtuBoard board;
  private final Map<Integer, SourceHardware> sources = new HashMap<>();
  private @Nullable CtuHardware ctu;

  /** The terminals have good time, and the CTU powers up after its reset time. */
  public Platform(Mission mission, Timeline timeline, Draws draws, Nodes nodes, Observer observer) {
    this.nodes = nodes;
    this.observer = observer;
    this.buses = new DualBus(timeline, draws);
    this.world = new World(mission, PlatformSpec.of(mission), timeline, draws, this::step);
    this.board = new CtuBoard(world);
    for (Terminal source : world.platform().answering()) {
      SourceHardware hardware = new SourceHardware(world, source, nodes);
      sources.put(source.address(), hardware);
      buses.attach(source.address(), hardware);
    }
    world.restore().stores().forEach(store -> buses.attach(store.address(), new Store()));
    timeline.every(
        Crystal.RENEWAL_NS, () -> Optional.ofNullable(ctu).ifPresent(CtuHardware::renewRate));
    scheduleBoot();
  }

  /** The longest that RES-5 lets a follower go without an update. */
  public static Duration longestFreeRun(Mission mission) {
    RestoreSpec restore = PlatformSpec.of(mission).restore();
    return restore
        .refreshPeriod()
        .multipliedBy(mission.faults().lostMessages() + 1L)
        .plus(restore.resetTime().max());
  }

  /** Tells the observer that the run is over. */
  public void end() {
    step(Happening.Ended::new);
  }

  /** Empty while the CTU is down. */
  public Optional<Telemetry> telemetry() {
    return ctu == null ? Optional.empty() : Optional.of(ctu.telemetry());
  }

  /** Its clock minus true time; 0 while it is down. */
  public long ctuErrorNs() {
    return ctu == null ? 0 : ctu.counter().errorNs();
  }

  public Time ctuClock() {
    return running().clock();
  }

  /** For another task of the CTU: the true time from now to the given tick. */
  public long untilCtuTickNs(long ticks) {
    return running().counter().untilTickNs(ticks);
  }

  /** For another task of the CTU: how long its message takes. */
  public long latencyOfOtherMessageNs(int commandWord, long mostNs) {
    return buses.timing().latencyNs(commandWord, 0, mostNs);
  }

  /** For another task of the CTU: what becomes of its message that ends now. */
  public Fate fateOfOtherMessage(Bus bus, int commandWord) {
    return buses.fateOf(bus, CommandWord.decode(commandWord).address());
  }

  public OptionalLong sourceErrorNs(int address) {
    return source(address).errorNs();
  }

  public boolean hasSignal() {
    return board.hasSignal();
  }

  public Map<String, LongSupplier> counts() {
    return buses.counts();
  }

  /** The messages whose words alone take longer than the mission allows. */
  public long overruns() {
    return buses.timing().overruns();
  }

  private CtuHardware running() {
    return Objects.requireNonNull(ctu, "The CTU is down.");
  }

  private void step(Supplier<Happening> action) {
    long errorBeforeNs = ctuErrorNs();
    observer.saw(world.timeline().nowNs(), errorBeforeNs, action.get());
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

  public void inflict(Fault fault) {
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
    } else if (fault instanceof Fault.SignalChanges) {
      board.toggleSignal();
      if (ctu == null) {
        step(Happening.SignalChanged::new);
      }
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
