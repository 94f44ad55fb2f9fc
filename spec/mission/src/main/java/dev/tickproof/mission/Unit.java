package dev.tickproof.mission;

import java.math.BigDecimal;

/** The units of time, smallest first. */
enum Unit {
  NANOSECOND("ns", "0.000000001"),
  MICROSECOND("µs", "0.000001"),
  MILLISECOND("ms", "0.001"),
  SECOND("s", "1"),
  MINUTE("min", "60"),
  HOUR("h", "3600"),
  DAY("d", "86400");

  private final String symbol;
  private final BigDecimal seconds;

  Unit(String symbol, String seconds) {
    this.symbol = symbol;
    this.seconds = new BigDecimal(seconds);
  }

  String symbol() {
    return symbol;
  }

  BigDecimal seconds() {
    return seconds;
  }
}
