package dev.tickproof.conformance.trace;

import dev.tickproof.checker.value.TlaValue;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a suite as TLA+: its runs as data, and one instance of the trace module for each group.
 * The root must not also extend that module, or TLC gives every instance the root's constant
 * values.
 */
final class TraceModules {
  static final String ROOT = "RecordedRuns";
  static final String DATA = "RecordedData";
  static final String INIT = "InitOfAll";
  static final String NEXT = "NextOfAll";
  static final String FITS = "AllFit";

  private TraceModules() {}

  static String data(TraceSuite suite) {
    SharedValues values =
        new SharedValues(
            suite.groups().stream()
                .flatMap(group -> group.runs().stream())
                .flatMap(run -> run.steps().stream())
                .toList());
    StringBuilder text = new StringBuilder();
    for (int g = 1; g <= suite.groups().size(); g++) {
      RunGroup group = suite.groups().get(g - 1);
      for (Map.Entry<String, TlaValue> constant : group.constants().entrySet()) {
        text.append(constant.getKey() + "Of" + g + " == " + constant.getValue() + "\n");
      }
      text.append("LogOf" + g + " == ");
      text.append(
          group.runs().stream()
              .map(
                  run ->
                      run.steps().stream()
                          .map(values::text)
                          .collect(Collectors.joining(", ", "<<", ">>")))
              .collect(Collectors.joining(",\n", "<<", ">>\n")));
    }
    return "---- MODULE "
        + DATA
        + " ----\nEXTENDS Integers, TLC\n"
        + values.definitions()
        + text
        + "====\n";
  }

  /** A broken property is printed and the run goes on, so that one pass finds them all. */
  static String root(TraceSuite suite, List<String> always, List<String> everyStep) {
    StringBuilder text = new StringBuilder("---- MODULE " + ROOT + " ----\n");
    text.append(
        "EXTENDS " + DATA + "\nVARIABLES group, " + String.join(", ", suite.variables()) + "\n");
    for (int g = 1; g <= suite.groups().size(); g++) {
      text.append("G" + g + " == INSTANCE " + suite.module() + " WITH Log <- LogOf" + g);
      for (String constant : suite.groups().get(g - 1).constants().keySet()) {
        text.append(", " + constant + " <- " + constant + "Of" + g);
      }
      text.append("\n");
    }
    // A state property is never primed: under a prime TLC works out each argument at every use.
    text.append(
        "NoteIfBroken(which, holding, where) == IF holding THEN TRUE ELSE PrintT(<<which, run, where>>)\n");
    text.append("JudgeState == " + notes(always, "position"));
    text.append("\nJudgeStep == " + notes(everyStep, "position'"));
    text.append("\n" + INIT + " == " + anyGroup(suite, "Init"));
    text.append("\n" + NEXT + " == ((" + anyGroup(suite, "Next") + ") /\\ UNCHANGED group");
    text.append(" /\\ (IF group = 1 THEN JudgeStep ELSE TRUE) = TRUE)");
    text.append("\n    \\/ ((" + anyGroup(suite, "Finished") + ")");
    text.append(" /\\ UNCHANGED <<group, " + String.join(", ", suite.variables()) + ">>)");
    text.append(
        "\n" + FITS + " == (group = 1 => JudgeState) /\\ (" + anyGroup(suite, "Fits") + ")");
    return text.append("\n====\n").toString();
  }

  private static String notes(List<String> properties, String position) {
    return properties.stream()
        .map(name -> " /\\ NoteIfBroken(\"" + name + "\", G1!" + name + ", " + position + ")")
        .collect(Collectors.joining("", "TRUE", ""));
  }

  private static String anyGroup(TraceSuite suite, String operator) {
    return IntStream.rangeClosed(1, suite.groups().size())
        .mapToObj(g -> "(group = " + g + " /\\ G" + g + "!" + operator + ")")
        .collect(Collectors.joining(" \\/ "));
  }
}
