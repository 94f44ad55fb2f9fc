package dev.tickproof.simulator.network;

import dev.tickproof.flight.core.PtpRound;
import dev.tickproof.flight.core.PtpTime;
import dev.tickproof.flight.ptp.FrameCodec;
import dev.tickproof.flight.ptp.NetworkNode;
import dev.tickproof.flight.ptp.PtpPorts;
import dev.tickproof.mission.PtpSpec;
import dev.tickproof.simulator.engine.Timeline;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A chain of nodes that exchange real frames. Whoever owns the timeline boots and upsets them. */
public final class Network {
  public static final int SOURCE = 1;

  private static final int FIRST_MILLIS_BYTE = FrameCodec.HEADER_BYTES + 4;

  private final Timeline timeline;
  private final NetworkLayout layout;
  private final NetworkSoftware software;
  private final Supplier<Passage> fibre;
  private final Consumer<NetworkEvent> observer;
  private final long periodNs;
  private final long turnaroundNs;
  private final long downstreamNs;
  private final long upstreamNs;

  /** By node number, with an empty place at each end. Null while a node is down. */
  private final @Nullable Station[] stations;

  /**
   * All nodes are down at first.
   *
   * @param fibre is asked once for each frame that is due
   */
  public Network(
      Timeline timeline,
      PtpSpec ptp,
      NetworkLayout layout,
      NetworkSoftware software,
      Supplier<Passage> fibre,
      Consumer<NetworkEvent> observer) {
    this.timeline = timeline;
    this.layout = layout;
    this.software = software;
    this.fibre = fibre;
    this.observer = observer;
    this.periodNs = ptp.period().toNanos();
    this.turnaroundNs = ptp.turnaround().toNanos();
    this.downstreamNs = ptp.pathDelay().toNanos() + layout.downstreamNs();
    this.upstreamNs = ptp.pathDelay().plus(ptp.asymmetry()).toNanos() - layout.downstreamNs();
    this.stations = new Station[layout.nodes() + 2];
  }

  public boolean isUp(int node) {
    return stations[node] != null;
  }

  /** Starts a node afresh. Its first period ends after {@code phaseNs}. */
  public void boot(int node, StampClock clock, long phaseNs) {
    Station station = new Station(node, clock);
    stations[node] = station;
    if (node < layout.nodes()) {
      timeline.after(phaseNs, station.tick);
    }
    observer.accept(new NetworkEvent.NodeBooted(node, timeline.nowNs() + phaseNs));
  }

  /** The frames on their way to the node are lost with it. */
  public void crash(int node) {
    stations[node] = null;
    observer.accept(new NetworkEvent.NodeCrashed(node));
  }

  /** The source, which must be up, takes up a pulse that is this far from true time. */
  public void setSource(long errorNs) {
    Station source = Objects.requireNonNull(stations[SOURCE], "The source is down.");
    source.clock.setError(errorNs);
    NetworkEvent.Moment at = source.moment();
    source.node.onClockSet(source.clock.stamp());
    observer.accept(new NetworkEvent.SourceSet(SOURCE, at));
  }

  private static byte[] mangled(byte[] frame) {
    byte[] copy = frame.clone();
    copy[FIRST_MILLIS_BYTE] = 0x3E;
    copy[FIRST_MILLIS_BYTE + 1] = (byte) 0x80;
    return copy;
  }

  /** A node's hardware, from one boot to the next crash. */
  private final class Station implements PtpPorts {
    private final int number;
    private final StampClock clock;
    private final NetworkNode node;
    private final Runnable tick = this::endPeriod;
    private final Runnable turn = this::endTurnaround;
    private Timeline.@Nullable Event turning;

    Station(int number, StampClock clock) {
      this.number = number;
      this.clock = clock;
      this.node = software.start(number, layout.twoStep(), layout.firstSequence(), this);
    }

    @Override
    public void send(byte[] frame) {
      boolean upstream = FrameCodec.goesUpstream(frame);
      Station to = stations[upstream ? number - 1 : number + 1];
      if (to != null) {
        to.expect(new Flight(frame, timeline.nowNs(), false), upstream ? upstreamNs : downstreamNs);
      }
    }

    @Override
    public void turnAround() {
      if (turning != null) {
        turning.cancel();
      }
      turning = timeline.after(turnaroundNs, turn);
    }

    @Override
    public void stepClock(PtpTime by) {
      clock.step(by);
    }

    @Override
    public void measured(PtpRound round, boolean applied) {
      observer.accept(new NetworkEvent.RoundMeasured(number, round, applied));
    }

    @Override
    public void refused(long count) {
      // The frame's own event says that it was mangled.
    }

    private boolean isDown() {
      return !equals(stations[number]);
    }

    private NetworkEvent.Moment moment() {
      long errorNs = clock.errorNs();
      return new NetworkEvent.Moment(errorNs, clock.lagNs(timeline.nowNs() + errorNs));
    }

    private void endPeriod() {
      if (isDown()) {
        return;
      }
      timeline.after(periodNs, tick);
      NetworkEvent.Moment at = moment();
      node.onPeriod(clock.stamp());
      observer.accept(new NetworkEvent.PeriodEnded(number, at));
    }

    private void endTurnaround() {
      if (isDown()) {
        return;
      }
      NetworkEvent.Moment at = moment();
      node.onTurnaround(clock.stamp());
      observer.accept(new NetworkEvent.TurnedAround(number, at));
    }

    private void expect(Flight flight, long delayNs) {
      timeline.after(delayNs, () -> endFlight(flight));
    }

    private void endFlight(Flight flight) {
      if (isDown()) {
        return;
      }
      Passage passage = flight.stray() ? Passage.PUNCTUAL : fibre.get();
      Passage.Outcome fate = passage.fate();
      NetworkEvent.Moment at = moment();
      if (fate == Passage.Outcome.HELD || fate == Passage.Outcome.DUPLICATED) {
        expect(new Flight(flight.frame(), flight.sentNs(), true), passage.lateNs());
      }
      if (fate != Passage.Outcome.HELD && fate != Passage.Outcome.LOST) {
        node.onFrame(
            fate == Passage.Outcome.MANGLED ? mangled(flight.frame()) : flight.frame(),
            clock.stamp());
      }
      observer.accept(new NetworkEvent.FrameEnded(number, at, flight, passage));
    }
  }
}
