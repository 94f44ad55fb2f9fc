package dev.tickproof.app.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of {@code --time-limit}. */
final class TimeLimit implements ITypeConverter<Duration> {
  private static final Pattern FORM = Pattern.compile("(\\d{1,6}(?:\\.\\d{1,3})?) ?(ms|s|min|h)");

  @Override
  public Duration convert(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      throw new TypeConversionException(
          "\"" + text + "\" is not a time with a unit. Write 90s, 10min or 2h.");
    }
    long unitMillis =
        switch (parts.group(2)) {
          case "h" -> 3_600_000;
          case "min" -> 60_000;
          case "s" -> 1_000;
          default -> 1;
        };
    long millis =
        new BigDecimal(parts.group(1)).multiply(BigDecimal.valueOf(unitMillis)).longValue();
    if (millis == 0) {
      throw new TypeConversionException("\"" + text + "\" leaves no time. Write at least 1ms.");
    }
    return Duration.ofMillis(millis);
  }
}
