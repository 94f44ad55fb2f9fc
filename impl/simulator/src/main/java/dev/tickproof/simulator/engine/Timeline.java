package dev.tickproof.simulator.engine;

import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** True time and the events to come. Events at the same instant run in the order of scheduling. */
public final class Timeline {
  private final PriorityQueue<Event> events = new PriorityQueue<>(Timeline::compare);

  /** If not null, earlier than all in the queue. Most events are next when they are scheduled. */
  private @Nullable Event front;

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
    Event next = peek();
    if (next != null && next.atNs <= event.atNs) {
      events.add(event);
    } else {
      if (front != null) {
        events.add(front);
      }
      front = event;
    }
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

  private @Nullable Event peek() {
    return front != null ? front : events.peek();
  }

  private static int compare(Event one, Event other) {
    return one.atNs == other.atNs
        ? Long.compare(one.order, other.order)
        : Long.compare(one.atNs, other.atNs);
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
    for (Event event = peek(); event != null && event.atNs <= endNs; event = peek()) {
      if (front == null) {
        events.remove();
      }
      front = null;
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
