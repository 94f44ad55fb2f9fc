package dev.tickproof.mission;

import java.math.BigDecimal;
import java.time.Duration;

/** Writes durations exactly, whatever the locale. */
public final class Durations {

  private Durations() {}

  /**
   * Text such as "750 µs", "-1.5 ms" or "20 min". Nothing is rounded: minutes, hours and days are
   * used only where they come out whole.
   */
  public static String format(Duration duration) {
    BigDecimal seconds = seconds(duration);
    Unit best = Unit.SECOND;
    for (Unit unit : Unit.values()) {
      if (suits(unit, seconds.abs())) {
        best = unit;
      }
    }
    return seconds.divide(best.seconds()).stripTrailingZeros().toPlainString()
        + " "
        + best.symbol();
  }

  /** The exact number of seconds, with no trailing zeros after the point. */
  public static BigDecimal seconds(Duration duration) {
    BigDecimal whole = BigDecimal.valueOf(duration.toSeconds());
    int nanos = duration.toNanosPart();
    return nanos == 0 ? whole : whole.add(BigDecimal.valueOf(nanos, 9)).stripTrailingZeros();
  }

  private static boolean suits(Unit unit, BigDecimal seconds) {
    return seconds.compareTo(unit.seconds()) >= 0
        && (unit.compareTo(Unit.SECOND) <= 0 || seconds.remainder(unit.seconds()).signum() == 0);
  }
}
