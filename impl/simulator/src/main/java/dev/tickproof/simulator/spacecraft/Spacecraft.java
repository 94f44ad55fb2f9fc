package dev.tickproof.simulator.spacecraft;

import dev.tickproof.mission.Scenario;
import dev.tickproof.simulator.engine.Timeline;
import dev.tickproof.simulator.outcome.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** Flies every part that a mission has. */
public final class Spacecraft {
  private static final int PROGRESS_STEPS = 100;

  private Spacecraft() {}

  public static Outcome fly(Voyage voyage) {
    return fly(voyage, percent -> {});
  }

  /** Tells how much of the run is done, in percent. */
  public static Outcome fly(Voyage voyage, IntConsumer progress) {
    long startNs = voyage.start().toNanos();
    Timeline timeline = new Timeline(startNs);
    Outcome outcome = new Outcome(timeline);
    List<Part> parts = new ArrayList<>();
    for (Scenario.Event event : voyage.scenario().events()) {
      timeline.after(
          event.at().toNanos(), () -> parts.forEach(part -> part.inflict(event.action())));
    }
    for (int percent = 1; percent <= PROGRESS_STEPS; percent++) {
      timeline.runUntil(
          startNs + voyage.length().multipliedBy(percent).dividedBy(PROGRESS_STEPS).toNanos());
      progress.accept(percent);
    }
    parts.forEach(Part::finish);
    return outcome;
  }
}
