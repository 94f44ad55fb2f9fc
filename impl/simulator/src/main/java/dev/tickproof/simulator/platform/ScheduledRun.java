package dev.tickproof.simulator.platform;

import dev.tickproof.mission.Mission;
import dev.tickproof.simulator.engine.Draws;
import dev.tickproof.simulator.engine.Timeline;

/**
 * One run of the platform alone, with faults placed by its steps. The same input gives the same
 * run.
 */
public final class ScheduledRun {
  private final Schedule schedule;
  private final Observer observer;
  private final Timeline timeline;
  private final Platform platform;
  private int steps;

  private ScheduledRun(Mission mission, Schedule schedule, Nodes nodes, Observer observer) {
    this.schedule = schedule;
    this.observer = observer;
    this.timeline = new Timeline(schedule.start().toNanos());
    this.platform = new Platform(mission, timeline, new Draws(schedule.seed()), nodes, this::saw);
  }

  public static void run(Mission mission, Schedule schedule, Nodes nodes, Observer observer) {
    new ScheduledRun(mission, schedule, nodes, observer).run();
  }

  private void run() {
    scheduleFaults();
    long endNs = schedule.start().plus(schedule.length()).toNanos();
    boolean more = true;
    while (more && steps < schedule.maxSteps()) {
      more = timeline.runNext(endNs);
    }
    platform.end();
  }

  private void saw(long nowNs, long ctuErrorNs, Happening happening) {
    observer.saw(nowNs, ctuErrorNs, happening);
    steps++;
    scheduleFaults();
  }

  private void scheduleFaults() {
    for (Schedule.Planned planned : schedule.faults()) {
      if (planned.afterStep() == steps) {
        timeline.after(planned.delay().toNanos(), () -> platform.inflict(planned.fault()));
      }
    }
  }
}
