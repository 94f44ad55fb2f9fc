package dev.tickproof.simulator.network;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the monitors know of one node, as PtpStation.tla has it. They learn it at the ports. */
final class Station {
  final String name;
  final int master;
  final int hops;

  /** Null while the node is down. */
  @Nullable StampClock clock;

  /** How often the clock has jumped. */
  long steps;

  /** Its time came from the source, however long ago. */
  boolean timed;

  /** And it did so since the last upset. */
  boolean settled;

  /** The upsets so far, at this node or before it. */
  long era;

  long calmSinceNs;

  /** When the round of its last correction began. */
  long syncedAtNs;

  /** The frames that went wrong in a row on the hop that leads here. */
  int faults;

  /** The late frames and copies that are about on that hop. */
  int strays;

  /** When a frame that had outlived the assumptions last turned up on that hop. */
  long excusedAtNs = Long.MIN_VALUE;

  /** Of the last Sync that arrived, and of the one that the node last turned around on. */
  Trail heard = Trail.NONE;

  Trail sampled = Trail.NONE;

  Station(Topology topology, int node) {
    this.name = topology.name(node);
    this.master = topology.master(node);
    this.hops = topology.hops(node);
  }

  long errorNs() {
    return Objects.requireNonNull(clock, name).errorNs();
  }

  void upset(long nowNs) {
    settled = false;
    era++;
    calmSinceNs = nowNs;
  }
}
