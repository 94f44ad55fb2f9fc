package dev.tickproof.app.report;

import dev.tickproof.mission.Durations;
import java.math.BigDecimal;
import java.time.Duration;

/** Writes times exactly, in the unit that suits their size. Nothing is rounded away. */
final class Times {
  private Times() {}

  /** Such as {@code 250 µs}, {@code 1.25 ms} or {@code 1 min 0.000 25 s}. */
  static String format(Duration time) {
    if (time.isNegative()) {
      return "−" + format(time.negated());
    }
    if (time.isZero()) {
      return "0";
    }
    if (time.toSeconds() == 0) {
      return fraction(time.toNanosPart());
    }
    BigDecimal seconds = Durations.seconds(time.minusMinutes(time.toMinutes()));
    return (part(time.toDays(), "d")
            + part(time.toHoursPart(), "h")
            + part(time.toMinutesPart(), "min")
            + (seconds.signum() == 0 ? "" : grouped(seconds) + " s"))
        .strip();
  }

  private static String fraction(int nanos) {
    if (nanos < 1_000) {
      return nanos + " ns";
    }
    return nanos < 1_000_000
        ? grouped(BigDecimal.valueOf(nanos, 3)) + " µs"
        : grouped(BigDecimal.valueOf(nanos, 6)) + " ms";
  }

  private static String part(long count, String unit) {
    return count == 0 ? "" : count + " " + unit + " ";
  }

  /** The number is below 1000, so only its decimals can fall into threes. */
  private static String grouped(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString().replaceAll("(\\d{3})(?=\\d)", "$1 ");
  }
}
