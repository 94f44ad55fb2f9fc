package dev.tickproof.simulator.network;

import dev.tickproof.mission.Durations;
import dev.tickproof.mission.Mission;
import dev.tickproof.simulator.engine.Timeline;
import dev.tickproof.simulator.outcome.Measure;
import dev.tickproof.simulator.outcome.Outcome;
import dev.tickproof.simulator.outcome.Series;
import java.time.Duration;

/** PTP-3 to PTP-5: each clock against the source's, and how long it goes without a correction. */
final class ClockMonitor {
  private final Timeline timeline;
  private final Outcome outcome;
  private final PtpBounds bounds;
  private final PayloadMonitor payloads;
  private final Station[] stations;
  private final Series[] series;
  private final Measure[] errors;
  private final Measure gap;
  private final Measure settling;
  private long sourceErrorNs;

  ClockMonitor(
      Mission mission,
      Topology topology,
      Timeline timeline,
      Outcome outcome,
      Duration length,
      PayloadMonitor payloads) {
    this.timeline = timeline;
    this.outcome = outcome;
    this.bounds = new PtpBounds(mission);
    this.payloads = payloads;
    this.stations = new Station[topology.size() + 1];
    this.series = new Series[stations.length];
    this.errors = new Measure[stations.length];
    long accuracyNs = mission.ptp().orElseThrow().accuracy().toNanos();
    stations[Network.SOURCE] = new Station(topology, Network.SOURCE);
    for (int node = Topology.SWITCH; node <= topology.size(); node++) {
      Station station = new Station(topology, node);
      Duration limit = Duration.ofNanos(Math.min(accuracyNs, bounds.errorNs(station.hops)));
      stations[node] = station;
      series[node] =
          outcome.series(
              "ptp_" + station.name,
              "The node's clock minus the source's, against its bound or ptp.accuracy, whichever is less. Nothing is shown from an upset until the node has converged.",
              limit,
              length);
      errors[node] =
          outcome.measure(
              "ptp_error_" + station.name,
              "PTP-3",
              "Error of " + station.name + " against the source",
              limit);
    }
    this.gap =
        outcome.measure(
            "ptp_correction_age",
            "PTP-4",
            "Age of a network node's last correction",
            Duration.ofNanos(bounds.longestGapNs()));
    this.settling =
        outcome.measure("ptp_convergence", "PTP-4", "Time that a network node took to converge");
  }

  Station station(int node) {
    return stations[node];
  }

  void booted(int node, StampClock clock) {
    upsetFrom(node);
    stations[node].clock = clock;
    stations[node].steps++;
  }

  void crashed(int node) {
    upsetFrom(node);
    stations[node].clock = null;
    stations[node].timed = false;
  }

  /** The network has stopped, so shared data that are still on their way are lost. */
  void halt() {
    for (int node = Network.SOURCE; node < stations.length; node++) {
      stations[node].clock = null;
      stations[node].settled = false;
    }
  }

  /** The source is about to take up a pulse. */
  void sourceSet(long errorNs) {
    upsetFrom(Network.SOURCE);
    Station source = stations[Network.SOURCE];
    source.steps += errorNs == source.errorNs() ? 0 : 1;
    source.timed = true;
    source.settled = true;
    sourceErrorNs = errorNs;
  }

  /** The bounds lapse for the node and all that it feeds, once they have been judged up to now. */
  void upsetFrom(int node) {
    judge(node);
    for (int other = node + 1; other < stations.length; other++) {
      if (stations[other].master == node) {
        upsetFrom(other);
      }
    }
    stations[node].upset(timeline.nowNs());
  }

  /**
   * The clock is about to jump. An error is largest just before or just after that.
   *
   * @param excused the round is outside the assumptions, and settles nothing
   */
  void corrects(int node, long errorNs, long byNs, Trail.Origin round, boolean excused) {
    Station station = stations[node];
    long nowNs = timeline.nowNs();
    boolean wasSettled = station.settled;
    if (wasSettled) {
      judgeSettled(node, errorNs);
    } else {
      judge(node);
    }
    station.steps += byNs == 0 ? 0 : 1;
    station.timed = round.timed();
    station.syncedAtNs = round.beganNs();
    station.settled =
        !excused
            && round.settled()
            && round.era() == stations[station.master].era
            && station.calmSinceNs <= round.beganNs();
    if (nowNs - round.beganNs() <= bounds.roundTimeNs()) {
      station.faults = station.strays;
    }
    if (station.settled) {
      sample(node, errorNs + byNs);
      if (!wasSettled) {
        settling.sample(nowNs - station.calmSinceNs);
      }
    }
  }

  /** Finds a node whose corrections have stopped. */
  void judgeAll() {
    for (int node = Topology.SWITCH; node < stations.length; node++) {
      judge(node);
    }
  }

  private void judge(int node) {
    Station station = stations[node];
    if (node == Network.SOURCE) {
      return;
    }
    if (station.settled) {
      judgeSettled(node, station.errorNs());
    } else if (isFed(station)
        && timeline.nowNs() - station.calmSinceNs > bounds.settlingTimeNs(station.hops)) {
      outcome.violated(
          "PTP-4",
          () ->
              station.name
                  + " did not have the source's time within "
                  + Durations.format(Duration.ofNanos(bounds.settlingTimeNs(station.hops)))
                  + ".");
    }
  }

  private boolean isFed(Station station) {
    return station.hops == 0
        ? station.timed
        : station.clock != null && isFed(stations[station.master]);
  }

  private void judgeSettled(int node, long errorNs) {
    sample(node, errorNs);
    gap.sample(timeline.nowNs() - stations[node].syncedAtNs);
  }

  private void sample(int node, long errorNs) {
    long offNs = errorNs - sourceErrorNs;
    series[node].sample(timeline.nowNs(), offNs);
    errors[node].sample(offNs);
    if (Math.abs(offNs) > series[node].limitNs()) {
      outcome.violated(
          "PTP-5",
          () ->
              stations[node].name
                  + " was "
                  + Durations.format(Duration.ofNanos(offNs))
                  + " from the source, but its limit is "
                  + Durations.format(Duration.ofNanos(series[node].limitNs()))
                  + ".");
    }
    if (node == Topology.TERMINAL) {
      payloads.networkErred(errorNs);
    }
  }
}
