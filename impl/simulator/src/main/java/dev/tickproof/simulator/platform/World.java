package dev.tickproof.simulator.platform;

import dev.tickproof.mission.Mission;
import dev.tickproof.mission.PlatformSpec;
import dev.tickproof.mission.RestoreSpec;
import dev.tickproof.simulator.engine.Crystal;
import dev.tickproof.simulator.engine.Draws;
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

  Crystal crystal(long boundPpb) {
    return new Crystal(timeline, draws, boundPpb);
  }

  long tickNs() {
    return mission.clock().tick().toNanos();
  }

  Timeline.Event stepAfter(long delayNs, Supplier<Happening> action) {
    return timeline.after(delayNs, () -> step.accept(action));
  }
}
