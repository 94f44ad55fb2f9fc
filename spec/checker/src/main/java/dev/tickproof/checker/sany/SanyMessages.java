package dev.tickproof.checker.sany;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tla2sany.modanalyzer.SpecObj;
import tla2sany.semantic.Errors;

/** Recovers file, line and column from SANY's messages, which are plain text. */
final class SanyMessages {
  private static final Pattern SPAN =
      Pattern.compile("line (\\d+), col (\\d+) to line \\d+, col \\d+ of module (\\w+)");
  private static final Pattern POINT = Pattern.compile("line (\\d+)(?:, col(?:umn)? (\\d+))?");
  private static final Pattern UNPARSED = Pattern.compile("Could not parse module (\\w+)");
  private static final Pattern IMPORTER = Pattern.compile("imported in module (\\w+)");

  private SanyMessages() {}

  /** Every message, given what SANY printed: syntax errors appear nowhere else. */
  static List<SpecProblem> problems(SpecObj spec, String printed) {
    return Stream.of(
            spec.initErrors, spec.parseErrors, spec.getGlobalContextErrors(), spec.semanticErrors)
        .flatMap(SanyMessages::messages)
        .map(message -> problem(message, spec.getFileName(), printed))
        .toList();
  }

  private static Stream<String> messages(Errors errors) {
    return Stream.of(errors.getAborts(), errors.getErrors(), errors.getWarnings())
        .flatMap(Stream::of);
  }

  private static SpecProblem problem(String message, String rootFile, String printed) {
    Matcher unparsed = UNPARSED.matcher(message);
    if (unparsed.find()) {
      return syntaxError(unparsed.group(1) + ".tla", printed);
    }
    String cause = oneLine(message.substring(message.indexOf("\n\n") + 1));
    Matcher span = SPAN.matcher(message);
    if (span.find()) {
      return new SpecProblem(span.group(3) + ".tla", number(span, 1), number(span, 2), cause);
    }
    Matcher importer = IMPORTER.matcher(message);
    return new SpecProblem(importer.find() ? importer.group(1) + ".tla" : rootFile, 1, 1, cause);
  }

  private static SpecProblem syntaxError(String file, String printed) {
    String cause =
        oneLine(
            printed
                .replaceAll("(?m)^Parsing (file|module) .*$", "")
                .replaceAll("(?s)Residual stack trace.*", "")
                .replace("***Parse Error***", ""));
    Matcher point = POINT.matcher(cause);
    return point.find()
        ? new SpecProblem(file, number(point, 1), number(point, 2), "Syntax error. " + cause)
        : new SpecProblem(file, 1, 1, "Syntax error. " + cause);
  }

  private static int number(Matcher match, int group) {
    String digits = match.group(group);
    return digits == null ? 1 : Integer.parseInt(digits);
  }

  private static String oneLine(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }
}
