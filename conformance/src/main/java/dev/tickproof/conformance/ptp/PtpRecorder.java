package dev.tickproof.conformance.ptp;

import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.mission.PtpSpec;
import dev.tickproof.simulator.engine.Timeline;
import dev.tickproof.simulator.network.Network;
import dev.tickproof.simulator.network.NetworkLayout;
import dev.tickproof.simulator.network.NetworkSoftware;
import dev.tickproof.simulator.network.Passage;
import dev.tickproof.simulator.network.StampClock;
import java.util.List;
import java.util.SplittableRandom;

/** Runs a simulated chain under a schedule of faults, and records it. */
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
  private final ChainRecorder recorder = new ChainRecorder();
  private long sourceErrorNs;

  private PtpRecorder(PtpSpec ptp, PtpSchedule schedule, NetworkSoftware software) {
    this.ptp = ptp;
    this.schedule = schedule;
    this.random = new SplittableRandom(schedule.seed());
    this.timeline = new Timeline(schedule.start().toNanos());
    this.latestNs = Math.min(ptp.messageLifetime().toNanos() - longestTransitNs(), hundredths(150));
    this.network = new Network(timeline, ptp, schedule.layout(), software, this::passage, recorder);
  }

  static List<TlaValue> record(PtpSpec ptp, PtpSchedule schedule, NetworkSoftware software) {
    return new PtpRecorder(ptp, schedule, software).run();
  }

  private List<TlaValue> run() {
    NetworkLayout layout = schedule.layout();
    for (int node = Network.SOURCE; node <= layout.nodes(); node++) {
      boot(node);
    }
    schedule
        .upsets()
        .forEach(upset -> timeline.after(hundredths(upset.at()), () -> upset(upset.node())));
    long endNs = timeline.nowNs() + hundredths(PtpSchedule.LENGTH);
    timeline.runUntil(endNs);
    network.halt();
    return recorder.run(schedule.seed()).steps();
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

  private long longestTransitNs() {
    return ptp.pathDelay().plus(ptp.asymmetry()).toNanos();
  }

  private long hundredths(int count) {
    return ptp.period().toNanos() * count / 100;
  }
}
