package dev.tickproof.simulator.network;

import dev.tickproof.flight.core.PtpRound;

/** Something that has just happened in the network. Nodes count from 1, the source. */
public sealed interface NetworkEvent {
  int node();

  /**
   * A node's clock as the event found it.
   *
   * @param lagNs how far its stamp lay behind it
   */
  record Moment(long errorNs, long lagNs) {}

  /** The node is up, and its first period ends at {@code firstTickNs}. */
  record NodeBooted(int node, long firstTickNs) implements NetworkEvent {}

  /** The node is down. */
  record NodeCrashed(int node) implements NetworkEvent {}

  /** The source took up a pulse. */
  record SourceSet(int node, Moment at) implements NetworkEvent {}

  /** A master's period ended. */
  record PeriodEnded(int node, Moment at) implements NetworkEvent {}

  /** It was time for a slave's Delay_Req. */
  record TurnedAround(int node, Moment at) implements NetworkEvent {}

  /** A frame for this node was due, or a stray one turned up. */
  record FrameEnded(int node, Moment at, Flight flight, Passage passage) implements NetworkEvent {}

  /** A round was measured. This comes before the event of the frame that completed it. */
  record RoundMeasured(int node, PtpRound round, boolean applied) implements NetworkEvent {}
}
