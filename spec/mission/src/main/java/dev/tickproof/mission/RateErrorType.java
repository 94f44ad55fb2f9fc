package dev.tickproof.mission;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A bound on a rate error, in parts per billion. It is rounded up, which keeps it a bound. */
record RateErrorType(long maxPpb) implements ValueType<Long> {

  @Override
  public Long parse(String text) throws BadValue {
    Quantity quantity = Quantity.parse(text, expected());
    int shift =
        switch (quantity.unit().toLowerCase(Locale.ROOT)) {
          case "" -> 9;
          case "ppm" -> 3;
          case "ppb" -> 0;
          default -> throw new BadValue(text, "has an unknown unit. Write " + expected() + ".");
        };
    BigDecimal ppb = quantity.number().movePointRight(shift);
    if (ppb.signum() < 0 || ppb.compareTo(BigDecimal.valueOf(maxPpb)) > 0) {
      throw new BadValue(text, "is out of limits. Write " + expected() + ".");
    }
    return ppb.setScale(0, RoundingMode.CEILING).longValueExact();
  }

  @Override
  public String show(Long ppb) {
    return BigDecimal.valueOf(ppb, 3).stripTrailingZeros().toPlainString() + " ppm";
  }

  @Override
  public Object export(Long ppb) {
    return BigDecimal.valueOf(ppb, 9).stripTrailingZeros();
  }

  @Override
  public String expected() {
    return "a rate error such as 5e-7, 0.5ppm or 500ppb, from 0 to " + show(maxPpb);
  }

  @Override
  public Map<String, Object> schema() {
    return Map.ofEntries(
        Map.entry("type", List.of("number", "string")),
        Map.entry("minimum", 0),
        Map.entry("maximum", export(maxPpb)),
        Map.entry("pattern", "^" + Quantity.NUMBER + " *(ppm|ppb)?$"));
  }
}
