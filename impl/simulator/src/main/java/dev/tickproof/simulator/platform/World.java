package dev.tickproof.simulator.platform;

import dev.tickproof.mission.Mission;
import dev.tickproof.mission.PlatformSpec;
import dev.tickproof.mission.RestoreSpec;
import dev.tickproof.simulator.engine.TickClock;
import dev.tickproof.simulator.engine.Timeline;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What every part of a simulated platform shares.
 *
 * @param step runs a step of the nodes and tells the observer what it returns
 */
record World(
    Mission mission,
    PlatformSpec platform,
    Timeline timeline,
    Draws draws,
    Consumer<Supplier<Happening>> step) {
  RestoreSpec restore() {
    return platform.restore();
  }

  long drawDriftPpb() {
    return draws.within(mission.clock().driftPpb());
  }

  TickClock clock(long driftPpb, long errorNs) {
    return new TickClock(timeline, mission.clock().tick().toNanos(), driftPpb, errorNs);
  }

  Timeline.Event stepAfter(long delayNs, Supplier<Happening> action) {
    return timeline.after(delayNs, () -> step.accept(action));
  }
}
