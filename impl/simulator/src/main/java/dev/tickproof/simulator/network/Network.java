package dev.tickproof.simulator.network;

import dev.tickproof.flight.core.PtpRound;
import dev.tickproof.flight.core.PtpTime;
import dev.tickproof.flight.ptp.FrameCodec;
import dev.tickproof.flight.ptp.NetworkNode;
import dev.tickproof.flight.ptp.PtpPorts;
import dev.tickproof.mission.PtpSpec;
import dev.tickproof.simulator.engine.Timeline;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A tree of nodes that exchange real frames. Whoever owns the timeline boots and upsets them. */
public final class Network {
  public static final int SOURCE = 1;

  private static final int FIRST_MILLIS_BYTE = FrameCodec.HEADER_BYTES + 4;

  private final Timeline timeline;
  private final NetworkLayout layout;
  private final Topology topology;
  private final NetworkSoftware software;
  private final NetworkSoftware chainSoftware;
  private final Supplier<Passage> fibre;
  private final NetworkTap tap;
  private final Probe probe;
  private final long periodNs;
  private final long turnaroundNs;
  private final long downstreamNs;
  private final long upstreamNs;

  /** The two ends of each hop, by the node that it leads to. Null while that end is down. */
  private final @Nullable Port[] slaveEnds;

  private final @Nullable Port[] masterEnds;

  /**
   * A chain, all of whose nodes are down at first.
   *
   * @param fibre is asked once for each frame that is due
   */
  public Network(
      Timeline timeline,
      PtpSpec ptp,
      NetworkLayout layout,
      NetworkSoftware software,
      Supplier<Passage> fibre,
      NetworkTap tap) {
    this(timeline, ptp, layout, Topology.chain(layout.nodes()), software, fibre, tap, Probe.NONE);
  }

  Network(
      Timeline timeline,
      PtpSpec ptp,
      NetworkLayout layout,
      Topology topology,
      NetworkSoftware software,
      Supplier<Passage> fibre,
      NetworkTap tap,
      Probe probe) {
    this.timeline = timeline;
    this.layout = layout;
    this.topology = topology;
    this.software = software;
    this.chainSoftware = tap.wrap(software);
    this.fibre = fibre;
    this.tap = tap;
    this.probe = probe;
    this.periodNs = ptp.period().toNanos();
    this.turnaroundNs = ptp.turnaround().toNanos();
    this.downstreamNs = ptp.pathDelay().toNanos() + layout.downstreamNs();
    this.upstreamNs = ptp.pathDelay().plus(ptp.asymmetry()).toNanos() - layout.downstreamNs();
    this.slaveEnds = new Port[topology.size() + 1];
    this.masterEnds = new Port[topology.size() + 1];
    tap.began(timeline, layout);
  }

  public boolean isUp(int node) {
    return slaveEnds[node] != null;
  }

  /**
   * Starts a node afresh. Its first period ends after {@code phaseNs}. Each further slave has a
   * port of its own, and the ports take turns through the period.
   */
  public void boot(int node, StampClock clock, long phaseNs) {
    int[] slaves = topology.slaves(node);
    Port[] others = new Port[Math.max(0, slaves.length - 1)];
    Arrays.setAll(others, i -> new Port(node, slaves[i + 1], clock, new Port[0]));
    Port first = new Port(node, slaves.length == 0 ? 0 : slaves[0], clock, others);
    slaveEnds[node] = first;
    for (int i = 0; i < slaves.length; i++) {
      Port port = i == 0 ? first : others[i - 1];
      masterEnds[slaves[i]] = port;
      timeline.after(phaseNs + periodNs * i / slaves.length, port.tick);
    }
    if (first.tapped) {
      tap.saw(new NetworkEvent.NodeBooted(node, timeline.nowNs() + phaseNs));
    }
  }

  /** The frames on their way to the node are lost with it. */
  public void crash(int node) {
    powerOff(node);
    if (topology.isInChain(node)) {
      tap.saw(new NetworkEvent.NodeCrashed(node));
    }
  }

  /** Nothing more happens. */
  public void halt() {
    IntStream.rangeClosed(SOURCE, topology.size()).forEach(this::powerOff);
    tap.ended();
  }

  private void powerOff(int node) {
    Port first = slaveEnds[node];
    if (first != null) {
      first.down = true;
      Arrays.stream(first.others).forEach(port -> port.down = true);
    }
    slaveEnds[node] = null;
    Arrays.stream(topology.slaves(node)).forEach(slave -> masterEnds[slave] = null);
  }

  /** The source, which must be up, takes up a pulse that is this far from true time. */
  public void setSource(long errorNs) {
    Port source = Objects.requireNonNull(slaveEnds[SOURCE], "The source is down.");
    source.clock.setError(errorNs);
    NetworkEvent.Moment at = source.moment();
    source.node.onClockSet(source.stamp());
    tap.saw(new NetworkEvent.SourceSet(SOURCE, at));
  }

  private static byte[] mangled(byte[] frame) {
    byte[] copy = frame.clone();
    copy[FIRST_MILLIS_BYTE] = 0x3E;
    copy[FIRST_MILLIS_BYTE + 1] = (byte) 0x80;
    return copy;
  }

  /**
   * One copy of the node software and its hardware, from a boot to the next crash. A node's first
   * port faces its master and its first slave. The others only serve: like the source, they are
   * told when their clock has been set.
   */
  private final class Port implements PtpPorts {
    private final int number;
    private final int slave;
    private final StampClock clock;
    private final Port[] others;
    private final boolean tapped;
    private final NetworkNode node;
    private final Runnable tick = this::endPeriod;
    private final Runnable turn = this::endTurnaround;
    private Timeline.@Nullable Event turning;
    private boolean down;

    /** The stamp of the event in hand. */
    private long stampNs;

    Port(int number, int slave, StampClock clock, Port[] others) {
      this.number = number;
      this.slave = slave;
      this.clock = clock;
      this.others = others;
      boolean inChain = topology.isInChain(number) && topology.isInChain(slave);
      this.tapped = inChain && !tap.equals(NetworkTap.NONE);
      this.node =
          (inChain ? chainSoftware : software)
              .start(number, layout.twoStep(), layout.firstSequence(), this);
    }

    @Override
    public void send(byte[] frame) {
      boolean upstream = FrameCodec.goesUpstream(frame);
      int hop = upstream ? number : slave;
      Trail trail = probe.sent(hop, frame, stampNs);
      Port to = upstream ? masterEnds[hop] : slaveEnds[hop];
      if (to != null) {
        to.expect(
            hop,
            new Flight(frame, timeline.nowNs(), false, trail),
            upstream ? upstreamNs : downstreamNs);
      }
    }

    @Override
    public void turnAround() {
      if (turning != null) {
        turning.cancel();
      }
      turning = timeline.after(turnaroundNs, turn);
      probe.turnsAround(number);
    }

    @Override
    public void stepClock(PtpTime by) {
      long byNs = StampClock.nanos(by);
      probe.steps(number, byNs);
      clock.step(byNs);
      stampNs += byNs;
      for (Port port : others) {
        port.node.onClockSet(port.stamp());
      }
    }

    @Override
    public void measured(PtpRound round, boolean applied) {
      probe.measured(number, round, applied);
      if (tapped) {
        tap.saw(new NetworkEvent.RoundMeasured(number, round, applied));
      }
    }

    @Override
    public void refused(long count) {
      probe.refused(number);
    }

    private PtpTime stamp() {
      stampNs = clock.stampNs();
      return StampClock.asStamp(stampNs);
    }

    private NetworkEvent.Moment moment() {
      long errorNs = clock.errorNs();
      return new NetworkEvent.Moment(errorNs, clock.lagNs(timeline.nowNs() + errorNs));
    }

    private void endPeriod() {
      if (down) {
        return;
      }
      timeline.after(periodNs, tick);
      node.onPeriod(stamp());
      if (tapped) {
        tap.saw(new NetworkEvent.PeriodEnded(number, moment()));
      }
    }

    private void endTurnaround() {
      if (down) {
        return;
      }
      node.onTurnaround(stamp());
      if (tapped) {
        tap.saw(new NetworkEvent.TurnedAround(number, moment()));
      }
    }

    private void expect(int hop, Flight flight, long delayNs) {
      timeline.after(delayNs, () -> endFlight(hop, flight));
    }

    private void endFlight(int hop, Flight flight) {
      if (down) {
        probe.vanished(hop, flight);
        return;
      }
      Passage passage = flight.stray() ? Passage.PUNCTUAL : fibre.get();
      Passage.Outcome fate = passage.fate();
      NetworkEvent.Moment at = tapped ? moment() : null;
      PtpTime stamp = stamp();
      probe.due(hop, flight, passage, stampNs);
      if (passage.strays()) {
        expect(hop, flight.astray(), passage.lateNs());
      }
      if (fate != Passage.Outcome.HELD && fate != Passage.Outcome.LOST) {
        node.onFrame(
            fate == Passage.Outcome.MANGLED ? mangled(flight.frame()) : flight.frame(), stamp);
        probe.handled(number);
      }
      if (at != null) {
        tap.saw(new NetworkEvent.FrameEnded(number, at, flight, passage));
      }
    }
  }
}
