package dev.tickproof.conformance.ptp;

import dev.tickproof.checker.value.RecordBuilder;
import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.conformance.values.CallLog;
import dev.tickproof.conformance.values.SpecValues;
import dev.tickproof.mission.PtpSpec;
import dev.tickproof.simulator.engine.Timeline;
import dev.tickproof.simulator.network.Network;
import dev.tickproof.simulator.network.NetworkEvent;
import dev.tickproof.simulator.network.NetworkLayout;
import dev.tickproof.simulator.network.NetworkSoftware;
import dev.tickproof.simulator.network.Passage;
import dev.tickproof.simulator.network.StampClock;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Runs the simulated network and writes down each step as TracePtp.tla reads it. */
final class PtpRecorder {
  private static final List<Passage.Outcome> FAULTS =
      List.of(
          Passage.Outcome.LOST,
          Passage.Outcome.MANGLED,
          Passage.Outcome.HELD,
          Passage.Outcome.DUPLICATED);

  private final PtpSpec ptp;
  private final PtpSchedule schedule;
  private final SplittableRandom random;
  private final Timeline timeline;
  private final Network network;
  private final long latestNs;
  private final CallLog log = new CallLog();
  private final List<TlaValue> steps = new ArrayList<>();
  private long sourceErrorNs;

  private PtpRecorder(PtpSpec ptp, PtpSchedule schedule, NetworkSoftware software) {
    this.ptp = ptp;
    this.schedule = schedule;
    this.random = new SplittableRandom(schedule.seed());
    this.timeline = new Timeline(schedule.start().toNanos());
    this.latestNs = Math.min(ptp.messageLifetime().toNanos() - longestTransitNs(), hundredths(150));
    NetworkSoftware tapped =
        (node, twoStep, sequence, ports) ->
            new NodeTap(software, node, twoStep, sequence, ports, log);
    this.network = new Network(timeline, ptp, schedule.layout(), tapped, this::passage, this::saw);
  }

  static List<TlaValue> record(PtpSpec ptp, PtpSchedule schedule, NetworkSoftware software) {
    return new PtpRecorder(ptp, schedule, software).run();
  }

  private List<TlaValue> run() {
    NetworkLayout layout = schedule.layout();
    add(dated("begin").with("last", layout.nodes()).with("downstreamNs", layout.downstreamNs()));
    for (int node = Network.SOURCE; node <= layout.nodes(); node++) {
      boot(node);
    }
    schedule
        .upsets()
        .forEach(upset -> timeline.after(hundredths(upset.at()), () -> upset(upset.node())));
    long endNs = timeline.nowNs() + hundredths(PtpSchedule.LENGTH);
    boolean more = true;
    while (more) {
      more = timeline.runNext(endNs);
    }
    add(dated("end"));
    return steps;
  }

  /** Half of the phases lie within a round of each other, so that steps fall into rounds. */
  private void boot(int node) {
    long driftPpb =
        node == Network.SOURCE ? 0 : random.nextLong(-ptp.driftPpb(), ptp.driftPpb() + 1);
    long periodNs = ptp.period().toNanos();
    long spreadNs = random.nextBoolean() ? periodNs : Math.min(periodNs, ptp.roundTime().toNanos());
    network.boot(
        node, new StampClock(timeline, ptp.stampKhz(), driftPpb), random.nextLong(spreadNs));
    if (node == Network.SOURCE) {
      network.setSource(sourceErrorNs);
    }
  }

  /**
   * A restart only just outlasts the frames, as a real one would fill the run with idle periods.
   */
  private void upset(int node) {
    if (node == 0 && network.isUp(Network.SOURCE)) {
      sourceErrorNs = ptp.sourceStep().toNanos() - sourceErrorNs;
      network.setSource(sourceErrorNs);
    } else if (node <= schedule.layout().nodes() && network.isUp(node)) {
      network.crash(node);
      timeline.after(longestTransitNs() + Math.max(latestNs, 0) + 1, () -> boot(node));
    }
  }

  /** A late frame comes within its round, into the next, or at any time. */
  private Passage passage() {
    if (random.nextInt(100) >= schedule.faultPercent()) {
      return Passage.PUNCTUAL;
    }
    if (latestNs < 1) {
      return new Passage(Passage.Outcome.LOST, 0);
    }
    long roundNs = ptp.roundTime().toNanos();
    long lateNs =
        switch (random.nextInt(4)) {
          case 0 -> random.nextLong(5 * ptp.resolution().toNanos());
          case 1 -> random.nextLong(2 * roundNs);
          case 2 -> hundredths(100) + random.nextLong(-roundNs, roundNs);
          default -> random.nextLong(latestNs);
        };
    return new Passage(
        FAULTS.get(random.nextInt(FAULTS.size())), Math.max(1, Math.min(lateNs, latestNs)));
  }

  private void saw(NetworkEvent event) {
    int node = event.node();
    if (event instanceof NetworkEvent.FrameEnded ended) {
      add(
          step("frame", node, ended.at())
              .with(
                  "header",
                  TlaValue.seq(PtpValues.words(ended.flight().frame()).asList().subList(0, 3)))
              .with("sent", SpecValues.nanos(ended.flight().sentNs()))
              .with("stray", ended.flight().stray())
              .with("fate", SpecValues.of(ended.passage().fate()))
              .with("until", SpecValues.nanos(timeline.nowNs() + ended.passage().lateNs())));
    } else if (event instanceof NetworkEvent.PeriodEnded ended) {
      add(step("period", node, ended.at()));
    } else if (event instanceof NetworkEvent.TurnedAround turned) {
      add(step("turnaround", node, turned.at()));
    } else if (event instanceof NetworkEvent.SourceSet set) {
      add(step("clockSet", node, set.at()));
    } else if (event instanceof NetworkEvent.NodeCrashed) {
      add(dated("crash").with("node", node));
    } else if (event instanceof NetworkEvent.NodeBooted booted) {
      add(
          dated("boot")
              .with("node", node)
              .with("tickAt", SpecValues.nanos(booted.firstTickNs()))
              .with("twoStep", schedule.layout().twoStep())
              .with("sequence", schedule.layout().firstSequence()));
    }
  }

  private RecordBuilder step(String event, int node, NetworkEvent.Moment moment) {
    RecordBuilder at =
        TlaValue.record()
            .with("now", SpecValues.nanos(timeline.nowNs()))
            .with("error", SpecValues.nanos(moment.errorNs()))
            .with("lag", moment.lagNs());
    return CallLog.event(event).with("node", node).with("at", at.build());
  }

  private RecordBuilder dated(String event) {
    return CallLog.event(event).with("now", SpecValues.nanos(timeline.nowNs()));
  }

  private void add(RecordBuilder step) {
    steps.add(step.with("calls", TlaValue.seq(log.drain())).build());
  }

  private long longestTransitNs() {
    return ptp.pathDelay().plus(ptp.asymmetry()).toNanos();
  }

  private long hundredths(int count) {
    return ptp.period().toNanos() * count / 100;
  }
}
