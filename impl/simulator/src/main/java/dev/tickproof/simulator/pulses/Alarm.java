package dev.tickproof.simulator.pulses;

import dev.tickproof.simulator.engine.Timeline;
import org.jspecify.annotations.Nullable;

/** A timer with at most one expiry to come. */
final class Alarm {
  private final Timeline timeline;
  private final Runnable action;
  private Timeline.@Nullable Event pending;

  Alarm(Timeline timeline, Runnable action) {
    this.timeline = timeline;
    this.action = action;
  }

  void set(long delayNs) {
    cancel();
    pending = timeline.after(delayNs, action);
  }

  void cancel() {
    if (pending != null) {
      pending.cancel();
    }
  }
}
