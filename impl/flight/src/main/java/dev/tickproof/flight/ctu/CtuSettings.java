package dev.tickproof.flight.ctu;

import dev.tickproof.flight.core.CtuCore;
import dev.tickproof.flight.core.Peer;
import java.util.List;

/**
 * The constants of the CTU's core. Lists are in priority order.
 *
 * @param freshDifference the guard against H2
 * @param holdDistribution the guard against H1
 */
public record CtuSettings(
    long ticksPerSecond,
    List<Peer> stores,
    List<Peer> sources,
    long waitTicks,
    long sendCompensationTicks,
    boolean byServiceRequest,
    long pollTicks,
    long refreshTicks,
    boolean freshDifference,
    boolean holdDistribution) {

  public CtuSettings {
    stores = List.copyOf(stores);
    sources = List.copyOf(sources);
  }

  CtuCore core() {
    return new CtuCore(
        ticksPerSecond,
        waitTicks,
        byServiceRequest,
        pollTicks,
        freshDifference,
        stores,
        sources,
        refreshTicks,
        sources.stream().filter(Peer::follows).toList(),
        holdDistribution,
        sendCompensationTicks);
  }
}
