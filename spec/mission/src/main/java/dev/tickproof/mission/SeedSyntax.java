package dev.tickproof.mission;

import java.math.BigInteger;

/** Any whole number of 64 bits. */
record SeedSyntax() implements Syntax<Long> {
  @Override
  public Long parse(String text) throws BadValue {
    if (!text.matches("[+-]?(0|[1-9][0-9]{0,18})")
        || new BigInteger(text).bitLength() >= Long.SIZE) {
      throw new BadValue(text, "is not a seed. Write " + expected() + ".");
    }
    return Long.valueOf(text);
  }

  @Override
  public String show(Long value) {
    return value.toString();
  }

  @Override
  public String expected() {
    return "a whole number that fits in 64 bits, with no leading zero";
  }
}
