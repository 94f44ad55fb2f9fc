package dev.tickproof.mission;

import java.util.HexFormat;
import java.util.List;

/** Bytes as pairs of hexadecimal digits, in one text or as a list. */
record BytesSyntax(int most) implements Syntax<List<Integer>> {
  @Override
  public List<Integer> parse(String text) throws BadValue {
    return parse(List.of(text.split("\\s+")));
  }

  @Override
  public List<Integer> parse(List<String> items) throws BadValue {
    if (items.size() > most) {
      throw new BadValue("has " + items.size() + " bytes. Write " + expected() + ".");
    }
    for (String item : items) {
      if (!item.matches("\\p{XDigit}{2}")) {
        throw new BadValue(item, "is not a byte. Write " + expected() + ".");
      }
    }
    return items.stream().map(HexFormat::fromHexDigits).toList();
  }

  @Override
  public String show(List<Integer> bytes) {
    HexFormat hex = HexFormat.of().withUpperCase();
    return String.join(" ", bytes.stream().map(each -> hex.toHexDigits(each.byteValue())).toList());
  }

  @Override
  public String source(List<Integer> bytes) {
    return bytes.isEmpty() ? "[]" : '"' + show(bytes) + '"';
  }

  @Override
  public String expected() {
    return "up to " + most + " pairs of hexadecimal digits, such as 86 FF D0 07";
  }
}
