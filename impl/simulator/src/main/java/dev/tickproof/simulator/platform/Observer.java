package dev.tickproof.simulator.platform;

/** Hears each step of a run, just after the nodes have handled it. */
@FunctionalInterface
public interface Observer {
  /** {@code ctuErrorNs} is the CTU's clock minus true time before the step; 0 while it is down. */
  void saw(long nowNs, long ctuErrorNs, Happening happening);
}
