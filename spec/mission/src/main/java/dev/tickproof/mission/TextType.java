package dev.tickproof.mission;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Free text of limited length. */
record TextType(int maxLength) implements ValueType<String> {

  @Override
  public String parse(String text) throws BadValue {
    int length = text.codePointCount(0, text.length());
    if (length > maxLength) {
      throw new BadValue("has " + length + " characters. Write " + expected() + ".");
    }
    for (int c : text.codePoints().toArray()) {
      if (!Typography.printable(c)) {
        throw new BadValue(Typography.unprintable(c));
      }
    }
    return text;
  }

  @Override
  public String parse(List<String> items) throws BadValue {
    throw new BadValue("takes no list. Put quotes around text that starts with a bracket.");
  }

  @Override
  public String show(String value) {
    return value;
  }

  /** A quote is escaped by its number, since {@link Typography} pairs quotes without parsing. */
  @Override
  public String source(String value) {
    if (value.matches("[a-z][a-z0-9_]*")) {
      return value;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int c : value.codePoints().toArray()) {
      if (c == '"' || c == '\\' || Character.isISOControl(c)) {
        quoted.append(String.format(Locale.ROOT, "\\x%02X", c));
      } else {
        quoted.appendCodePoint(c);
      }
    }
    return quoted.append('"').toString();
  }

  @Override
  public Object export(String value) {
    return value;
  }

  @Override
  public String expected() {
    return "text of up to " + maxLength + " characters";
  }

  @Override
  public Map<String, Object> schema() {
    return Map.of("type", List.of("string", "number"), "minLength", 1, "maxLength", maxLength);
  }
}
