package dev.tickproof.simulator.ground;

import dev.tickproof.flight.core.Time;
import dev.tickproof.flight.ctu.Telemetry;
import dev.tickproof.flight.wire.TelecommandCodec;
import dev.tickproof.flight.wire.TelemetryFrame;
import dev.tickproof.mission.ClockSpec;
import dev.tickproof.mission.CorrectionSpec;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.Range;
import dev.tickproof.simulator.engine.Draws;
import dev.tickproof.simulator.engine.TickClock;
import dev.tickproof.simulator.engine.Timeline;
import dev.tickproof.simulator.outcome.Measure;
import dev.tickproof.simulator.outcome.Outcome;
import dev.tickproof.simulator.platform.Fault;
import dev.tickproof.simulator.platform.Platform;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Receives a frame every ten seconds, always in view, and measures the CTU's clock from it. */
public final class GroundStation {
  private static final long FRAME_PERIOD_NS = 10_000_000_000L;

  /** Assumed: from overhead to the horizon, in a low orbit. */
  private static final Range PATH = new Range(Duration.ofMillis(2), Duration.ofMillis(9));

  private final Timeline timeline;
  private final Draws draws;
  private final Platform platform;
  private final ClockSpec clock;
  private final CorrectionSpec correction;
  private final long biasNs;
  private final Measure accuracy;
  private final ClockFit fit = new ClockFit();
  private long trustedFromNs = Long.MIN_VALUE;
  private @Nullable TelemetryFrame latest;

  public GroundStation(
      Mission mission, Timeline timeline, Draws draws, Platform platform, Outcome outcome) {
    this.timeline = timeline;
    this.draws = draws;
    this.platform = platform;
    this.clock = mission.clock();
    this.correction = mission.correction().orElseThrow();
    this.biasNs = draws.within(correction.groundError().toNanos() / 2);
    this.accuracy =
        outcome.measure(
            "ground_measurement_error",
            "COR-10",
            "The error of the ground's measurement",
            correction.groundError().plus(clock.tick()));
    timeline.every(FRAME_PERIOD_NS, () -> platform.telemetry().ifPresent(this::downlink));
  }

  /**
   * The station knows the delays, but for a bias of up to half its error and a jitter of a quarter.
   */
  private void downlink(Telemetry telemetry) {
    long stampedNs = timeline.nowNs();
    long trueDifferenceNs = platform.ctuErrorNs();
    List<Integer> words = telemetry.frame(platform.ctuClock()).encode();
    TelemetryDelay known = TelemetryDelay.OF_HXMT.over(Duration.ofNanos(draws.nanosIn(PATH)));
    long jitterNs = correction.groundError().toNanos() / 4;
    long unknownNs = biasNs + draws.evenly(-jitterNs, jitterNs);
    timeline.after(
        known.total().toNanos(),
        () -> {
          TelemetryFrame frame = TelemetryFrame.decode(words).orElseThrow();
          long differenceNs =
              known
                  .difference(clock(frame.stamp()), Duration.ofNanos(timeline.nowNs() + unknownNs))
                  .toNanos();
          accuracy.sample(TickClock.wrapped(differenceNs - trueDifferenceNs));
          if (stampedNs > trustedFromNs) {
            fit.add(stampedNs, TickClock.wrapped(differenceNs));
            latest = frame;
          }
        });
  }

  private Duration clock(Time stamp) {
    int signedSeconds = (int) stamp.seconds();
    return clock.tick().multipliedBy(stamp.ticks()).plusSeconds(signedSeconds);
  }

  /**
   * Something has moved the clock or changed its rate, so the measurements so far are of no use.
   */
  public void forget() {
    fit.forget();
    trustedFromNs = timeline.nowNs();
  }

  /**
   * Disables autonomous correction now, and sends the central and the uniform command a little
   * later.
   *
   * @param sending runs just before those two arrive
   * @return false, with nothing sent, if there are too few measurements
   */
  public boolean correct(Runnable sending) {
    long delayNs =
        draws.between(0, Math.max(0, correction.commandDelay().toNanos() - 2 * FRAME_PERIOD_NS));
    Optional<ClockFit.Commands> commands =
        Optional.ofNullable(latest)
            .flatMap(frame -> fit.commands(timeline.nowNs() + delayNs, frame.mode()));
    commands.ifPresent(
        planned -> {
          uplink(TelecommandCodec.DISABLE);
          timeline.after(
              delayNs,
              () -> {
                sending.run();
                uplink(central(planned.central(), clock));
                uplink(
                    TelecommandCodec.uniform(planned.mode().uniform(), planned.mode().interval()));
              });
        });
    return commands.isPresent();
  }

  /** The telecommand for a central correction, to the nearest tick. */
  public static List<Integer> central(Duration by, ClockSpec clock) {
    long tickNs = clock.tick().toNanos();
    long ticks = Math.floorDiv(by.toNanos() + tickNs / 2, tickNs);
    long perSecond = clock.ticksPerSecond();
    return TelecommandCodec.central(
        new Time(Math.floorDiv(ticks, perSecond), Math.floorMod(ticks, perSecond)));
  }

  private void uplink(List<Integer> bytes) {
    platform.inflict(new Fault.Uplink(bytes));
  }
}
