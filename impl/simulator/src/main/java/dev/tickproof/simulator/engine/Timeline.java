package dev.tickproof.simulator.engine;

import java.util.Comparator;
import java.util.PriorityQueue;

/** True time and the events to come. Events at the same instant run in the order of scheduling. */
public final class Timeline {
  private final PriorityQueue<Event> events =
      new PriorityQueue<>(
          Comparator.<Event>comparingLong(event -> event.atNs)
              .thenComparingLong(event -> event.order));
  private long nowNs;
  private long scheduled;

  /** Something that will happen unless it is cancelled. */
  public static final class Event {
    private final long atNs;
    private final long order;
    private final Runnable action;
    private boolean cancelled;

    private Event(long atNs, long order, Runnable action) {
      this.atNs = atNs;
      this.order = order;
      this.action = action;
    }

    public void cancel() {
      cancelled = true;
    }
  }

  /** Starts at a date, counted from the epoch of spacecraft time. */
  public Timeline(long startNs) {
    this.nowNs = startNs;
  }

  public long nowNs() {
    return nowNs;
  }

  public Event after(long delayNs, Runnable action) {
    if (delayNs < 0) {
      throw new IllegalArgumentException("An event cannot lie in the past.");
    }
    Event event = new Event(Math.addExact(nowNs, delayNs), scheduled++, action);
    events.add(event);
    return event;
  }

  /** Runs an action after each period, for ever. */
  public void every(long periodNs, Runnable action) {
    after(
        periodNs,
        () -> {
          action.run();
          every(periodNs, action);
        });
  }

  /** Runs every event up to {@code endNs}, and moves there. */
  public void runUntil(long endNs) {
    boolean more = true;
    while (more) {
      more = runNext(endNs);
    }
  }

  /** Runs the next event up to {@code endNs}. If there is none, moves there and returns false. */
  public boolean runNext(long endNs) {
    while (!events.isEmpty() && events.element().atNs <= endNs) {
      Event event = events.remove();
      if (!event.cancelled) {
        nowNs = event.atNs;
        event.action.run();
        return true;
      }
    }
    nowNs = Math.max(nowNs, endNs);
    return false;
  }
}
