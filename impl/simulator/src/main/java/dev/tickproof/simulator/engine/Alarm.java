package dev.tickproof.simulator.engine;

import org.jspecify.annotations.Nullable;

/** A timer with at most one expiry to come. */
public final class Alarm {
  private final Timeline timeline;
  private final Runnable action;
  private Timeline.@Nullable Event pending;

  public Alarm(Timeline timeline, Runnable action) {
    this.timeline = timeline;
    this.action = action;
  }

  public void set(long delayNs) {
    cancel();
    pending = timeline.after(delayNs, action);
  }

  public void cancel() {
    if (pending != null) {
      pending.cancel();
    }
  }
}
