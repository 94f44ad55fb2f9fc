package dev.tickproof.simulator.network;

import dev.tickproof.mission.Mission;
import dev.tickproof.mission.PtpSpec;
import dev.tickproof.mission.PulseSource;
import dev.tickproof.mission.ScenarioAction;
import dev.tickproof.simulator.engine.Draws;
import dev.tickproof.simulator.engine.Timeline;
import dev.tickproof.simulator.outcome.Outcome;
import java.time.Duration;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A mission's whole payload network with its monitors. It powers up when it is made, at a whole
 * second.
 */
public final class PayloadNetwork {
  private static final long SECOND_NS = 1_000_000_000L;

  private final Timeline timeline;
  private final Outcome outcome;
  private final PtpSpec ptp;
  private final SplittableRandom random;
  private final long startNs;
  private final FrameFaults faults = new FrameFaults();
  private final PayloadMonitor payloads;
  private final ClockMonitor clocks;
  private final LinkMonitor links;
  private final SharedData data;
  private final Network network;
  private final Map<Integer, NetworkOscillator> oscillators = new TreeMap<>();
  private PulseSource pulse;
  private boolean over;

  /** It flies for {@code length}, or until {@link #end}. */
  public PayloadNetwork(
      Mission mission,
      Timeline timeline,
      Outcome outcome,
      SplittableRandom random,
      Duration length,
      NetworkTap tap) {
    this.timeline = timeline;
    this.outcome = outcome;
    this.ptp = mission.ptp().orElseThrow();
    this.random = random;
    this.startNs = timeline.nowNs();
    this.pulse = ptp.network().pulse();
    Topology topology = Topology.of(ptp.network());
    NetworkLayout layout =
        new NetworkLayout(
            Topology.TERMINAL,
            random.nextBoolean() ? ptp.asymmetry().toNanos() : 0,
            false,
            random.nextBoolean() ? 0 : 65_530);
    this.payloads = new PayloadMonitor(ptp, timeline, outcome, length);
    this.clocks = new ClockMonitor(mission, topology, timeline, outcome, length, payloads);
    this.links = new LinkMonitor(mission, topology, outcome);
    Probe rounds = new RoundMonitor(mission, timeline, outcome, clocks, links);
    this.data =
        new SharedData(mission, timeline, outcome, clocks, payloads, new Draws(random.nextLong()));
    this.network =
        new Network(
            timeline, ptp, layout, topology, NetworkSoftware.flight(mission), faults, tap, rounds);
    timeline.after(length.toNanos(), this::end);
    IntStream.rangeClosed(Network.SOURCE, topology.size()).forEach(this::boot);
    repeat(SECOND_NS, this::everySecond);
    repeat(LinkBudget.WINDOW_PERIODS * ptp.period().toNanos(), links::endWindow);
    everySecond();
  }

  /** Does what the action means for the network, if anything. */
  public void inflict(ScenarioAction action) {
    if (action instanceof ScenarioAction.NodeRestart restart) {
      whileFlying(() -> restart(number(restart.node())));
    } else if (action instanceof ScenarioAction.PulseSwitch) {
      whileFlying(this::switchPulse);
    } else if (action instanceof ScenarioAction.FramesFail order) {
      whileFlying(() -> faults.add(order));
    }
  }

  /** Judges what is still owed, and stops. */
  public void end() {
    if (over) {
      return;
    }
    over = true;
    clocks.judgeAll();
    if (!clocks.station(Topology.TERMINAL).settled) {
      outcome.note("The network's time was up while its terminal was down or converging.");
    }
    network.halt();
    clocks.halt();
  }

  private void whileFlying(Runnable fault) {
    if (over) {
      outcome.note("A network fault came after the network's time was up, and was left out.");
    } else {
      fault.run();
    }
  }

  private static int number(ScenarioAction.NetworkNode node) {
    return switch (node) {
      case SOURCE -> Network.SOURCE;
      case SWITCH -> Topology.SWITCH;
      case BRIDGE -> Topology.BRIDGE;
      case TERMINAL -> Topology.TERMINAL;
    };
  }

  private void repeat(long everyNs, Runnable action) {
    timeline.after(
        everyNs,
        () -> {
          if (!over) {
            action.run();
            repeat(everyNs, action);
          }
        });
  }

  private void everySecond() {
    clocks.judgeAll();
    oscillators.values().forEach(NetworkOscillator::everySecond);
    long gnssEdgeNs = edge(PulseSource.GNSS);
    payloads.follows(pulse, pulse == PulseSource.GNSS ? gnssEdgeNs : edge(pulse));
    data.everySecond(gnssEdgeNs);
  }

  private long edge(PulseSource source) {
    long mostNs =
        source == PulseSource.GNSS
            ? ptp.network().gnssPulseError().toNanos()
            : PayloadBounds.PLATFORM_EDGE_NS;
    return random.nextLong(-mostNs, mostNs + 1);
  }

  /**
   * The source is locked to its pulse, and its periods count from power-up. Half of the other nodes
   * end theirs within a few rounds of that, so that corrections fall into rounds.
   */
  private void boot(int node) {
    if (over) {
      return;
    }
    long periodNs = ptp.period().toNanos();
    long phaseNs = 0;
    StampClock clock;
    if (node == Network.SOURCE) {
      clock = new StampClock(timeline, ptp.stampKhz(), 0);
    } else {
      NetworkOscillator oscillator =
          new NetworkOscillator(timeline, ptp, new Draws(random.nextLong()));
      oscillators.put(node, oscillator);
      clock = oscillator.clock();
      phaseNs = random.nextLong(random.nextBoolean() ? periodNs : 2 * ptp.roundTime().toNanos());
    }
    clocks.booted(node, clock);
    links.upset();
    network.boot(node, clock, Math.floorMod(startNs + phaseNs - timeline.nowNs(), periodNs));
    if (node == Network.SOURCE) {
      takeUp(pulse);
    }
  }

  private void restart(int node) {
    if (network.isUp(node)) {
      clocks.crashed(node);
      links.upset();
      network.crash(node);
      timeline.after(ptp.restartTime().toNanos(), () -> boot(node));
    }
  }

  private void switchPulse() {
    pulse = pulse == PulseSource.GNSS ? PulseSource.PLATFORM : PulseSource.GNSS;
    if (network.isUp(Network.SOURCE)) {
      takeUp(pulse);
    }
  }

  /** The GNSS's pulse is on UTC but for its edges, and the platform's a whole source_step away. */
  private void takeUp(PulseSource source) {
    long errorNs = source == PulseSource.GNSS ? 0 : ptp.sourceStep().toNanos();
    clocks.sourceSet(errorNs);
    links.upset();
    payloads.follows(source, edge(source));
    network.setSource(errorNs);
  }
}
