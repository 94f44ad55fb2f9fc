package dev.tickproof.mission;

import java.util.Locale;

/** Fits a user's text into a one-line message. */
final class Excerpt {

  private static final int MAX_LENGTH = 80;

  private Excerpt() {}

  static String quoted(String text) {
    return '"' + of(text) + '"';
  }

  /** The text, cut if it is long, with its invisible characters named. */
  static String of(String text) {
    StringBuilder shown = new StringBuilder();
    for (int c : text.codePoints().limit(MAX_LENGTH).toArray()) {
      if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
        shown.append('<').append(codePoint(c)).append('>');
      } else {
        shown.appendCodePoint(c);
      }
    }
    return shown + (text.codePointCount(0, text.length()) > MAX_LENGTH ? "…" : "");
  }

  static String codePoint(int c) {
    return String.format(Locale.ROOT, "U+%04X", c);
  }
}
