package dev.tickproof.simulator.platform;

import java.time.Duration;
import java.util.List;

/**
 * All that decides a run besides the mission.
 *
 * @param seed draws each latency, rate error and offset from the mission's ranges
 * @param start the date of power-up, from the epoch; a negative one runs into the counter's wrap
 * @param maxSteps ends the run early
 */
public record Schedule(
    long seed, Duration start, Duration length, int maxSteps, List<Planned> faults) {

  /**
   * A fault that comes some time after a step of the run, or after its start for step 0. Counting
   * steps lets a fault fall inside a message of microseconds in a run of minutes.
   */
  public record Planned(int afterStep, Duration delay, Fault fault) {}

  public Schedule {
    faults = List.copyOf(faults);
  }
}
