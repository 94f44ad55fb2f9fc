package dev.tickproof.simulator.network;

import dev.tickproof.mission.Mission;
import dev.tickproof.simulator.outcome.Measure;
import dev.tickproof.simulator.outcome.Outcome;
import java.time.Duration;
import java.util.Arrays;

/** PTP-6: counts the sync frames that the nodes send, and judges each window that had no upset. */
final class LinkMonitor {
  private final Topology topology;
  private final LinkBudget budget;
  private final Measure trunk;
  private final Measure links;
  private final Measure bus;
  private final long[] downstream;
  private final long[] upstream;
  private boolean upset;

  LinkMonitor(Mission mission, Topology topology, Outcome outcome) {
    this.topology = topology;
    this.budget = new LinkBudget(mission);
    Duration limit = Duration.ofNanos(budget.allowedNs());
    String title = "Time that sync frames took in a period on ";
    this.trunk =
        outcome.measure("ptp_link_time_source", "PTP-6", title + "the source's link", limit);
    this.links =
        outcome.measure("ptp_link_time_switch", "PTP-6", title + "a link from the switch", limit);
    this.bus = outcome.measure("ptp_link_time_bus", "PTP-6", title + "the bridge's bus", limit);
    this.downstream = new long[topology.size() + 1];
    this.upstream = new long[topology.size() + 1];
  }

  void sent(int hop, boolean toMaster) {
    (toMaster ? upstream : downstream)[hop]++;
  }

  void upset() {
    upset = true;
  }

  void endWindow() {
    if (!upset) {
      long busDown = 0;
      long busUp = 0;
      for (int hop = Topology.SWITCH; hop <= topology.size(); hop++) {
        if (topology.master(hop) == Topology.BRIDGE) {
          busDown += downstream[hop];
          busUp += upstream[hop];
        } else {
          sample(hop == Topology.SWITCH ? trunk : links, Math.max(downstream[hop], upstream[hop]));
        }
      }
      sample(bus, Math.max(busDown, busUp));
    }
    upset = false;
    Arrays.fill(downstream, 0);
    Arrays.fill(upstream, 0);
  }

  private void sample(Measure measure, long frames) {
    if (frames > 0) {
      measure.sample(budget.eachPeriodNs(frames));
    }
  }
}
