package dev.tickproof.simulator.network;

import dev.tickproof.simulator.engine.Timeline;

/** Lets a caller see or replace the chain source, switch, bridge, terminal of a whole network. */
public interface NetworkTap {
  NetworkTap NONE = new NetworkTap() {};

  /** The software of the chain's nodes. */
  default NetworkSoftware wrap(NetworkSoftware flight) {
    return flight;
  }

  /** Comes before any node boots. */
  default void began(Timeline timeline, NetworkLayout layout) {}

  default void saw(NetworkEvent event) {}

  /** The network's time is up. */
  default void ended() {}
}
