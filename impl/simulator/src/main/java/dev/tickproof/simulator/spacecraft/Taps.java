package dev.tickproof.simulator.spacecraft;

import dev.tickproof.mission.Mission;
import dev.tickproof.simulator.engine.TickClock;
import dev.tickproof.simulator.engine.Timeline;
import dev.tickproof.simulator.network.NetworkTap;
import dev.tickproof.simulator.platform.Nodes;
import dev.tickproof.simulator.platform.Observer;
import dev.tickproof.simulator.pulses.PulseNodes;
import dev.tickproof.simulator.pulses.PulseObserver;

/**
 * Lets a caller put its own software on the hardware, and hear each step. By default, the flight
 * nodes.
 */
public interface Taps {
  Taps NONE = new Taps() {};

  /** Taps the network alone. */
  static Taps of(NetworkTap tap) {
    return new Taps() {
      @Override
      public NetworkTap network() {
        return tap;
      }
    };
  }

  default Nodes platformNodes(Mission mission) {
    return Nodes.flight(mission);
  }

  default Observer platformObserver() {
    return (nowNs, ctuErrorNs, happening) -> {};
  }

  /** For the receivers, the relay and the first payload. */
  default PulseNodes pulseNodes(Mission mission) {
    return PulseNodes.flight(mission);
  }

  /** Hears the receivers, the relay and the first payload, whose counter this is. */
  default PulseObserver pulseObserver(Timeline timeline, TickClock counter) {
    return PulseObserver.NONE;
  }

  default NetworkTap network() {
    return NetworkTap.NONE;
  }
}
