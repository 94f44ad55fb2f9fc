package dev.tickproof.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.regex.Pattern;

/**
 * The two output streams. Lines pass through here so that text from a user's file cannot move the
 * cursor or forge a line.
 *
 * @param columns the width of stderr if it is a terminal, else 0
 * @param debug whether to print stack traces
 */
record Terminal(PrintWriter out, PrintWriter err, int columns, boolean debug) {
  private static final Pattern SPACING = Pattern.compile("\\R|\\t");
  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

  /** UTF-8 whatever the locale. The launcher measures the terminal, which Java cannot. */
  static Terminal system() {
    return new Terminal(
        new PrintWriter(new FileOutputStream(FileDescriptor.out), true, UTF_8),
        new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        Integer.getInteger("tickproof.columns", 0),
        "1".equals(System.getenv("TICKPROOF_DEBUG")));
  }

  /** A line of the result, on stdout. */
  void result(String line) {
    out.println(printable(line));
  }

  /** A line of progress or of an error, on stderr. */
  void message(String line) {
    err.println(printable(line));
  }

  static String printable(String text) {
    return CONTROL.matcher(SPACING.matcher(text).replaceAll(" ")).replaceAll("�");
  }
}
