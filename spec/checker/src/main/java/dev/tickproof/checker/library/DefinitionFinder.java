package dev.tickproof.checker.library;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Cuts a definition out of a module's text. Top-level definitions start in the first column. */
final class DefinitionFinder {
  private static final String HEADING =
      "(?:LOCAL\\s+)?%s\\s*(?:\\([^=]*\\)|\\[[^=]*\\])?\\s*==(?!=)";
  private static final Pattern NEXT_UNIT =
      Pattern.compile(
          "^(?:----|====|(?:ASSUME|ASSUMPTION|AXIOM|CONSTANTS?|VARIABLES?|INSTANCE|LOCAL|RECURSIVE"
              + "|THEOREM|LEMMA)\\b|\\w+ \\S+ \\w+ ==|"
              + HEADING.formatted("\\w+")
              + ")",
          Pattern.MULTILINE);
  private static final Pattern COMMENT_MARKERS =
      Pattern.compile("^\\s*\\\\\\*+|\\(\\*+\\)?|\\*+\\)");

  private DefinitionFinder() {}

  static Optional<Definition> find(String module, String source, String operator) {
    String code = blankComments(source);
    Matcher heading =
        Pattern.compile("^" + HEADING.formatted(Pattern.quote(operator)), Pattern.MULTILINE)
            .matcher(code);
    if (!heading.find()) {
      return Optional.empty();
    }
    Matcher next = NEXT_UNIT.matcher(code);
    int limit = next.find(heading.end()) ? next.start() : code.length();
    int end = code.substring(0, limit).stripTrailing().length();
    List<String> above = source.substring(0, heading.start()).lines().toList();
    String comment = commentAtEnd(above, code.lines().toList());
    String text = source.substring(heading.start(), end);
    return Optional.of(new Definition(module, operator, above.size() + 1, text, comment));
  }

  private static String commentAtEnd(List<String> lines, List<String> codeLines) {
    int first = lines.size();
    while (first > 0 && !lines.get(first - 1).isBlank() && codeLines.get(first - 1).isBlank()) {
      first--;
    }
    return lines.subList(first, lines.size()).stream()
        .map(line -> COMMENT_MARKERS.matcher(line).replaceAll("").strip())
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** The same text with spaces in place of its comments, so that positions stay as they are. */
  private static String blankComments(String source) {
    StringBuilder code = new StringBuilder(source);
    int i = 0;
    while (i < source.length()) {
      int end = endOfComment(source, i);
      if (end == i) {
        i = source.charAt(i) == '"' ? endOfString(source, i) : i + 1;
      }
      for (; i < end; i++) {
        code.setCharAt(i, source.charAt(i) == '\n' ? '\n' : ' ');
      }
    }
    return code.toString();
  }

  /** Where the comment that starts here ends; the same place if none starts here. */
  private static int endOfComment(String source, int start) {
    if (source.startsWith("\\*", start)) {
      int end = source.indexOf('\n', start);
      return end < 0 ? source.length() : end;
    }
    int i = start;
    int depth = 0;
    do {
      if (source.startsWith("(*", i)) {
        depth++;
        i += 2;
      } else if (depth > 0 && source.startsWith("*)", i)) {
        depth--;
        i += 2;
      } else if (depth > 0) {
        i++;
      }
    } while (depth > 0 && i < source.length());
    return i;
  }

  private static int endOfString(String source, int start) {
    int i = start + 1;
    while (i < source.length() && source.charAt(i) != '"' && source.charAt(i) != '\n') {
      i += source.charAt(i) == '\\' ? 2 : 1;
    }
    return i + 1;
  }
}
