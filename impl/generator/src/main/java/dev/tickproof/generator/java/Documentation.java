package dev.tickproof.generator.java;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.stmt.Statement;
import dev.tickproof.checker.ir.Origin;
import java.util.ArrayList;
import java.util.List;

/** Carries the spec's comments into Java, where they stay plain text. */
final class Documentation {
  private static final int WIDTH = 95;

  private final List<String> lines = new ArrayList<>();

  /** The spec's comment, and where to find it. */
  Documentation(Origin origin) {
    String text = (escape(origin.comment()) + " From " + origin.place() + ".").strip();
    for (String paragraph : text.split("\n{2,}", -1)) {
      if (lines.isEmpty()) {
        wrap(paragraph);
      } else {
        lines.add("");
        wrap("<p>" + paragraph);
      }
    }
  }

  /** Adds a tag for a parameter, if the spec says anything about it. */
  void parameter(String name, Origin origin) {
    if (!origin.comment().isEmpty()) {
      if (lines.stream().noneMatch(line -> line.startsWith("@param"))) {
        lines.add("");
      }
      wrap("@param " + name + " " + escape(origin.comment()));
    }
  }

  String javadoc() {
    return lines.stream().map(line -> " * " + line).collect(joining("\n"));
  }

  /** Puts the spec's comment, if any, above a statement. */
  static void remark(Statement statement, Origin origin) {
    if (!origin.comment().isEmpty()) {
      // The compiler reads a backslash and a u as an escape, even in a comment.
      String text = origin.comment().replaceAll("(\\s|\\R)+", " ").replace("\\u", "\\ u");
      statement.setLineComment(text);
    }
  }

  private void wrap(String text) {
    StringBuilder line = new StringBuilder();
    for (String word : text.split("(\\s|\\R)+", -1)) {
      if (!line.isEmpty() && line.length() + 1 + word.length() > WIDTH) {
        lines.add(line.toString());
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : " ").append(word);
    }
    lines.add(line.toString());
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("@", "&#64;")
        .replace("*/", "*&#47;")
        .replace("\\u", "&#92;u")
        .replaceAll("`(\\w+)`", "<code>$1</code>");
  }
}
