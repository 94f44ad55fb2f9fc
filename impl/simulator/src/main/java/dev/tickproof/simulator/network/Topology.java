package dev.tickproof.simulator.network;

import dev.tickproof.mission.NetworkSpec;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Who is whose master. Nodes count from 1 and come after their masters. The first four are the
 * chain of PtpSystem.tla: source, switch, bridge and a terminal of the bridge's bus.
 */
final class Topology {
  static final int SWITCH = 2;
  static final int BRIDGE = 3;
  static final int TERMINAL = 4;

  private static final List<String> CHAIN = List.of("source", "switch", "bridge", "terminal");

  private final int chain;
  private final int switchTerminals;
  private final int size;

  private Topology(int chain, int switchTerminals, int moreOnTheBus) {
    this.chain = chain;
    this.switchTerminals = switchTerminals;
    this.size = chain + switchTerminals + moreOnTheBus;
  }

  static Topology chain(int nodes) {
    return new Topology(nodes, 0, 0);
  }

  static Topology of(NetworkSpec network) {
    return new Topology(TERMINAL, network.switchTerminals(), network.busTerminals() - 1);
  }

  int size() {
    return size;
  }

  boolean isInChain(int node) {
    return node <= chain;
  }

  /** 0 for the source. */
  int master(int node) {
    if (isInChain(node)) {
      return node - 1;
    }
    return node <= chain + switchTerminals ? SWITCH : BRIDGE;
  }

  /** The one in the chain comes first. */
  int[] slaves(int node) {
    return IntStream.rangeClosed(node + 1, size).filter(each -> master(each) == node).toArray();
  }

  int hops(int node) {
    return node == Network.SOURCE ? 0 : 1 + hops(master(node));
  }

  /** The star tracker sits on the switch if any terminal does. */
  int starTracker() {
    return switchTerminals > 0 ? TERMINAL + 1 : TERMINAL;
  }

  String name(int node) {
    if (isInChain(node)) {
      return CHAIN.get(node - 1);
    }
    return master(node) == SWITCH
        ? "switch_terminal_" + (node - chain)
        : "terminal_" + (node - chain - switchTerminals + 1);
  }
}
