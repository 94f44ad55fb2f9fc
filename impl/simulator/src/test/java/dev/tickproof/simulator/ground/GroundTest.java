package dev.tickproof.simulator.ground;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.flight.core.CorrectionMode;
import dev.tickproof.flight.core.UniformMode;
import dev.tickproof.mission.ClockSpec;
import java.time.Duration;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class GroundTest {
  private static final CorrectionMode STILL = new CorrectionMode(false, UniformMode.STOPPED, 0);
  private static final long SECOND_NS = 1_000_000_000L;

  @Test
  void thePapersMeasurementIsMinus0Point4025Milliseconds() {
    Duration receipt = Duration.ofDays(200);
    assertThat(TelemetryDelay.OF_HXMT.difference(receipt.minusMillis(1026), receipt))
        .isEqualTo(Duration.ofNanos(-402_500));
  }

  /** 3 ms ahead at first, and gaining 5e-7, which is 1 ms in 2000 s. */
  private static ClockFit gaining() {
    ClockFit fit = new ClockFit();
    LongStream.range(0, 100).forEach(i -> fit.add(i * 10 * SECOND_NS, 3_000_000 + i * 5000));
    return fit;
  }

  @Test
  void aLineGivesBothCommands() {
    assertThat(gaining().commands(1000 * SECOND_NS, STILL))
        .contains(
            new ClockFit.Commands(
                Duration.ofNanos(-3_500_000), new CorrectionMode(false, UniformMode.SLOWER, 2000)));
  }

  @Test
  void stepsThatAreAlreadyRunningAreAllowedFor() {
    assertThat(
            gaining()
                .commands(0, new CorrectionMode(false, UniformMode.SLOWER, 2000))
                .orElseThrow()
                .mode()
                .interval())
        .isEqualTo(1000);
  }

  @Test
  void noiseIsNoDriftAndTwoMeasurementsAreNoLine() {
    ClockFit fit = new ClockFit();
    for (int i = 0; i < 20; i++) {
      assertThat(fit.commands(0, STILL).isPresent()).isEqualTo(i >= 3);
      fit.add(i * 10 * SECOND_NS, i % 2 * 200_000);
    }
    assertThat(fit.commands(0, STILL).orElseThrow().mode()).isEqualTo(STILL);
  }

  @Test
  void roundingNeverMakesAnIllegalTickCount() {
    ClockSpec clock = new ClockSpec(Duration.ofNanos(25_000), 0);
    assertThat(GroundStation.central(Duration.ofNanos(1_999_990_000), clock))
        .containsExactly(0, 0, 2, 0, 0, 0);
    // -0.25 s is -1 s and 30000 ticks.
    assertThat(GroundStation.central(Duration.ofMillis(-250), clock))
        .containsExactly(0x30, 0x75, 0xFF, 0xFF, 0xFF, 0xFF);
  }
}
