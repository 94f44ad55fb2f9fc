package dev.tickproof.generator.java;

import com.github.javaparser.ast.stmt.Statement;
import dev.tickproof.checker.ir.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Carries the spec's comments into Java, where they stay plain text. */
final class Documentation {
  private static final int WIDTH = 95;
  private static final int REMARK_WIDTH = 88;

  /** Any space but those in "From X.tla:1" and in a code tag. */
  private static final Pattern BREAK = Pattern.compile("(?<!\\{@code) (?!\\w+\\.tla:)");

  private final List<String> lines = new ArrayList<>();

  /** The spec's comment, and where to find it. */
  Documentation(Origin origin) {
    String text = (escape(origin.comment()) + " From " + origin.place() + ".").strip();
    for (String paragraph : text.split("\n{2,}", -1)) {
      if (lines.isEmpty()) {
        lines.addAll(wrap(paragraph, WIDTH, ""));
      } else {
        lines.add("");
        lines.addAll(wrap("<p>" + paragraph, WIDTH, ""));
      }
    }
  }

  /** Adds a tag for a parameter, if the spec says anything about it. */
  void parameter(String name, Origin origin) {
    if (!origin.comment().isEmpty()) {
      if (lines.stream().noneMatch(line -> line.startsWith("@param"))) {
        lines.add("");
      }
      lines.addAll(wrap("@param " + name + " " + escape(origin.comment()), WIDTH, "    "));
    }
  }

  String javadoc() {
    return String.join("\n", lines);
  }

  /** Puts the spec's comment, if any, above a statement. */
  static void remark(Statement statement, Origin origin) {
    if (!origin.comment().isEmpty()) {
      // The compiler reads a backslash and a u as an escape, even in a comment.
      String text = origin.comment().replace("\\u", "\\ u");
      statement.setLineComment(String.join("\n", wrap(text, REMARK_WIDTH, "")));
    }
  }

  private static List<String> wrap(String text, int width, String hangingIndent) {
    List<String> wrapped = new ArrayList<>();
    for (String word : BREAK.split(text.replaceAll("[\\s\\v]+", " "), -1)) {
      int last = wrapped.size() - 1;
      if (last < 0) {
        wrapped.add(word);
      } else if (wrapped.get(last).length() + 1 + word.length() > width) {
        wrapped.add(hangingIndent + word);
      } else {
        wrapped.set(last, wrapped.get(last) + " " + word);
      }
    }
    return wrapped;
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("@", "&#64;")
        .replace("*/", "*&#47;")
        .replace("\\u", "&#92;u")
        .replaceAll("`(\\w+)`", "{@code $1}");
  }
}
