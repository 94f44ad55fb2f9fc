package dev.tickproof.mission;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number and the unit after it.
 *
 * @param digits the number as written
 * @param unit as written, and empty if there is none
 */
record Quantity(String digits, String unit) {

  /** The number's syntax, in the regular expressions that Java and JSON Schema share. */
  static final String NUMBER = "[+-]?([0-9]+(\\.[0-9]+)?|\\.[0-9]+)([eE][+-]?[0-9]+)?";

  private static final Pattern SYNTAX = Pattern.compile("(?<n>" + NUMBER + ") *(?<u>\\p{L}*)");
  private static final Pattern HUGE_EXPONENT = Pattern.compile("[eE][+-]?0*[1-9][0-9]{2}");
  private static final Pattern COMMA = Pattern.compile("[0-9],[0-9]");
  private static final int MAX_LENGTH = 64;

  /** Splits the text. {@code expected} is the advice for text that is no quantity at all. */
  static Quantity parse(String text, String expected) throws BadValue {
    if (text.length() > MAX_LENGTH) {
      throw new BadValue(text, "is too long for a number. Write " + expected + ".");
    }
    if (COMMA.matcher(text).find()) {
      throw new BadValue(
          text, "has a comma, which is ambiguous. Use a point for decimals, and group no digits.");
    }
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      throw new BadValue(text, "cannot be read. Write " + expected + ".");
    }
    if (HUGE_EXPONENT.matcher(text).find()) {
      throw new BadValue(text, "has an exponent beyond ±99. Write " + expected + ".");
    }
    return new Quantity(parts.group("n"), parts.group("u"));
  }

  BigDecimal number() {
    return new BigDecimal(digits);
  }
}
