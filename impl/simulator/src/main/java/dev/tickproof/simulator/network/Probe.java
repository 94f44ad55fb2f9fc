package dev.tickproof.simulator.network;

import dev.tickproof.flight.core.PtpRound;

/**
 * Watches every port of a network as things happen. A hop is known by the node that it leads to.
 */
interface Probe {
  Probe NONE = new Probe() {};

  /** Returns what is to travel with the frame. */
  default Trail sent(int hop, byte[] frame, long stampNs) {
    return Trail.NONE;
  }

  /** A frame is due, or a stray one turns up. The node has not seen it yet. */
  default void due(int hop, Flight flight, Passage passage, long stampNs) {}

  /** A frame is lost with the node that it was for. */
  default void vanished(int hop, Flight flight) {}

  default void turnsAround(int node) {}

  default void measured(int node, PtpRound round, boolean applied) {}

  /** The clock is about to jump. */
  default void steps(int node, long byNs) {}

  default void refused(int node) {}

  /** The node has dealt with the frame that was due. */
  default void handled(int node) {}
}
