package dev.tickproof.simulator.spacecraft;

import dev.tickproof.mission.ScenarioAction;
import dev.tickproof.simulator.engine.Timeline;
import dev.tickproof.simulator.network.NetworkTap;
import dev.tickproof.simulator.network.PayloadNetwork;
import dev.tickproof.simulator.outcome.Outcome;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** The payload network, for as much of the voyage as it flies. */
final class NetworkPart implements Part {
  /** Keeps the network's draws apart from those of the other parts. */
  private static final long STREAM = 1588;

  private final PayloadNetwork network;

  NetworkPart(Voyage voyage, Timeline timeline, Outcome outcome, NetworkTap tap) {
    Duration length = Collections.min(List.of(voyage.networkTime(), voyage.length()));
    SplittableRandom random = new SplittableRandom(voyage.seed() ^ (STREAM << 48));
    this.network = new PayloadNetwork(voyage.mission(), timeline, outcome, random, length, tap);
  }

  @Override
  public void inflict(ScenarioAction action) {
    network.inflict(action);
  }

  @Override
  public void finish() {
    network.end();
  }
}
