package dev.tickproof.simulator.ground;

import dev.tickproof.flight.core.CorrectionMode;
import dev.tickproof.flight.core.UniformMode;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.hipparchus.stat.regression.SimpleRegression;

/** COR-10. A line through the latest measurements of ΔT, and the commands that it calls for. */
public final class ClockFit {
  private static final int MOST_MEASUREMENTS = 2160;
  private static final int LEAST_MEASUREMENTS = 3;
  private static final double STEP_NS = 1e6;
  private static final int LONGEST_INTERVAL = 65_535;

  /** A slope counts once it is this many standard errors from zero. */
  private static final int SIGNIFICANCE = 4;

  private final Deque<Measurement> measurements = new ArrayDeque<>();

  private record Measurement(long atNs, long differenceNs) {}

  /**
   * What to send.
   *
   * @param mode the uniform correction that cancels the drift
   */
  public record Commands(Duration central, CorrectionMode mode) {}

  public void add(long atNs, long differenceNs) {
    if (measurements.size() == MOST_MEASUREMENTS) {
      measurements.remove();
    }
    measurements.add(new Measurement(atNs, differenceNs));
  }

  /** The clock has been moved, or its rate has changed. */
  public void forget() {
    measurements.clear();
  }

  /**
   * Empty while there are too few measurements.
   *
   * @param arrivalNs when the commands will arrive
   * @param running the mode in which the measurements were taken
   */
  public Optional<Commands> commands(long arrivalNs, CorrectionMode running) {
    if (measurements.size() < LEAST_MEASUREMENTS) {
      return Optional.empty();
    }
    // Counted from the last one, since a double cannot hold years to the nanosecond.
    Measurement last = measurements.getLast();
    SimpleRegression line = new SimpleRegression();
    measurements.forEach(
        each ->
            line.addData(
                (each.atNs() - last.atNs()) / 1e9,
                (double) (each.differenceNs() - last.differenceNs())));
    boolean drifts =
        line.getN() >= 2 * SIGNIFICANCE
            && Math.abs(line.getSlope()) >= SIGNIFICANCE * line.getSlopeStdErr();
    double nsPerSecond = drifts ? line.getSlope() : 0;
    long differenceNs =
        last.differenceNs()
            + Math.round(line.getIntercept() + nsPerSecond * (arrivalNs - last.atNs()) / 1e9);
    return Optional.of(
        new Commands(
            Duration.ofNanos(-differenceNs), stepping(nsPerSecondOf(running) - nsPerSecond)));
  }

  private static double nsPerSecondOf(CorrectionMode mode) {
    if (mode.autonomous() || mode.uniform() == UniformMode.STOPPED) {
      return 0;
    }
    return (mode.uniform() == UniformMode.FASTER ? STEP_NS : -STEP_NS) / mode.interval();
  }

  private static CorrectionMode stepping(double nsPerSecond) {
    long interval = Math.max(1, Math.round(STEP_NS / Math.abs(nsPerSecond)));
    return interval > LONGEST_INTERVAL
        ? new CorrectionMode(false, UniformMode.STOPPED, 0)
        : new CorrectionMode(
            false, nsPerSecond > 0 ? UniformMode.FASTER : UniformMode.SLOWER, interval);
  }
}
