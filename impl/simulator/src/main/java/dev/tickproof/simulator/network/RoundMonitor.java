package dev.tickproof.simulator.network;

import dev.tickproof.flight.core.PtpRound;
import dev.tickproof.flight.ptp.FrameCodec;
import dev.tickproof.mission.Durations;
import dev.tickproof.mission.Mission;
import dev.tickproof.simulator.engine.Timeline;
import dev.tickproof.simulator.outcome.Measure;
import dev.tickproof.simulator.outcome.Outcome;
import java.time.Duration;

/** Follows the frames of each one-step round, and judges it as PtpProperties.tla does. */
final class RoundMonitor implements Probe {
  private final Timeline timeline;
  private final Outcome outcome;
  private final PtpBounds bounds;
  private final ClockMonitor clocks;
  private final LinkMonitor links;
  private final int lostMessages;
  private final Measure roundError;
  private long rounds;
  private long rejected;
  private long faults;

  // The frame in hand, and what the node owes for it.
  private Trail trail = Trail.NONE;
  private boolean late;
  private boolean owesRefusal;
  private boolean owesStep;
  private long owedStepNs;

  RoundMonitor(
      Mission mission, Timeline timeline, Outcome outcome, ClockMonitor clocks, LinkMonitor links) {
    this.timeline = timeline;
    this.outcome = outcome;
    this.bounds = new PtpBounds(mission);
    this.clocks = clocks;
    this.links = links;
    this.lostMessages = mission.faults().lostMessages();
    this.roundError =
        outcome.measure("ptp_round_error", "PTP-3", "Error against the master just after a round");
    outcome.count("ptp_rounds", () -> rounds);
    outcome.count("ptp_rounds_too_slow", () -> rejected);
    outcome.count("ptp_frames_failed", () -> faults);
  }

  @Override
  public Trail sent(int hop, byte[] frame, long stampNs) {
    Station slave = clocks.station(hop);
    boolean upstream = FrameCodec.goesUpstream(frame);
    links.sent(hop, upstream);
    if (upstream) {
      return slave.sampled.requestLeft(stampNs);
    }
    Station master = clocks.station(slave.master);
    if (!FrameCodec.isSync(frame)) {
      return trail.requestArrived(stampNs, master.steps, late);
    }
    if (!master.timed) {
      outcome.violated("PTP-5", () -> master.name + " sent a Sync before it had time.");
    }
    return Trail.of(
        new Trail.Origin(
            timeline.nowNs(),
            master.errorNs(),
            master.timed,
            master.settled,
            master.era,
            master.steps,
            stampNs));
  }

  @Override
  public void due(int hop, Flight flight, Passage passage, long stampNs) {
    Station slave = clocks.station(hop);
    Passage.Outcome fate = passage.fate();
    trail = flight.trail();
    late = flight.stray();
    owesRefusal = fate == Passage.Outcome.MANGLED;
    if (late || fate != Passage.Outcome.DELIVERED) {
      suffer(hop, flight, passage);
    }
    boolean arrives = fate == Passage.Outcome.DELIVERED || fate == Passage.Outcome.DUPLICATED;
    if (arrives && FrameCodec.isSync(flight.frame())) {
      slave.heard = trail.syncArrived(stampNs, slave.steps, late);
    }
  }

  private void suffer(int hop, Flight flight, Passage passage) {
    Station slave = clocks.station(hop);
    if (flight.stray()) {
      slave.strays--;
    } else {
      faults++;
      slave.faults++;
      slave.strays += passage.strays() ? 1 : 0;
    }
    if (timeline.nowNs() - flight.sentNs() > bounds.lifetimeNs() && flight.stray()) {
      slave.excusedAtNs = timeline.nowNs();
      leaveAssumptions(
          hop,
          "A network frame outlived ptp.message_lifetime, a restart or a sequence wrap. The round that it met was not judged, nor");
    } else if (slave.faults > lostMessages) {
      leaveAssumptions(
          hop,
          "More frames of a hop went wrong in a row than faults.lost_messages allows. We did not judge");
    }
  }

  private void leaveAssumptions(int hop, String cause) {
    outcome.note(cause + " the clocks behind that hop until they had converged again.");
    clocks.upsetFrom(hop);
    links.upset();
  }

  @Override
  public void vanished(int hop, Flight flight) {
    clocks.station(hop).strays -= flight.stray() ? 1 : 0;
  }

  @Override
  public void turnsAround(int node) {
    Station station = clocks.station(node);
    station.sampled = station.heard;
  }

  @Override
  public void measured(int node, PtpRound round, boolean applied) {
    Station station = clocks.station(node);
    long t1 = StampClock.nanos(round.label().t1());
    long t2 = StampClock.nanos(round.label().t2());
    long t3 = StampClock.nanos(round.label().t3());
    long t4 = StampClock.nanos(round.label().t4());
    long offsetNs = StampClock.nanos(round.offset());
    long delayNs = StampClock.nanos(round.delay());
    rounds++;
    rejected += applied ? 0 : 1;
    owesStep = applied;
    owedStepNs = -offsetNs;
    if (!StampClock.same(t2 - t1, delayNs + offsetNs)
        || !StampClock.same(t4 - t3, delayNs - offsetNs + (round.halfNano() ? 1 : 0))) {
      broke(
          "PTP-1", station, "found an offset or a delay that does not follow from the four stamps");
    }
    if (!applied || isExcused(station)) {
      return;
    }
    if (!StampClock.same(t1, trail.origin().t1())
        || !StampClock.same(t2, trail.t2())
        || !StampClock.same(t3, trail.t3())
        || !StampClock.same(t4, trail.t4())) {
      broke("PTP-2", station, "corrected its clock with stamps from different rounds");
    } else if (trail.stepped() || trail.slaveSteps() != station.steps) {
      broke("PTP-2", station, "applied a round during which a clock had stepped");
    }
  }

  @Override
  public void steps(int node, long byNs) {
    Station station = clocks.station(node);
    if (!owesStep || byNs != owedStepNs) {
      broke("PTP-1", station, "moved its clock by something other than the offset of a round");
    }
    owesStep = false;
    long errorNs = station.errorNs();
    boolean excused = isExcused(station);
    if (!excused) {
      judgeRound(station, errorNs + byNs - trail.origin().errorNs());
    }
    clocks.corrects(node, errorNs, byNs, trail.origin(), excused);
  }

  /** Against the master's clock when the Sync left. Both clocks may have drifted since. */
  private void judgeRound(Station station, long leftNs) {
    long limitNs =
        (trail.punctual() ? bounds.punctualErrorNs() : bounds.roundErrorNs())
            + 2 * bounds.driftNs(timeline.nowNs() - trail.origin().beganNs());
    roundError.sample(leftNs);
    if (Math.abs(leftNs) > limitNs) {
      outcome.violated(
          "PTP-3",
          () ->
              "A round left "
                  + station.name
                  + " "
                  + Durations.format(Duration.ofNanos(leftNs))
                  + " from its master, but asymmetry, resolution and drift explain only "
                  + Durations.format(Duration.ofNanos(limitNs))
                  + ".");
    }
  }

  @Override
  public void refused(int node) {
    owesRefusal = false;
  }

  @Override
  public void handled(int node) {
    if (owesRefusal) {
      broke("PTP-1", clocks.station(node), "did not refuse a malformed frame");
    } else if (owesStep) {
      broke("PTP-1", clocks.station(node), "did not remove the offset of a round that it accepted");
    }
    owesStep = false;
  }

  private boolean isExcused(Station station) {
    return trail.origin().beganNs() <= station.excusedAtNs;
  }

  private void broke(String requirement, Station station, String what) {
    outcome.violated(requirement, () -> station.name + " " + what + ".");
  }
}
