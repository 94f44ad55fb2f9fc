package dev.tickproof.conformance.trace;

import dev.tickproof.checker.value.TlaValue;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a suite as TLA+: its runs as data, and one instance of the trace module for each group.
 */
final class TraceModules {
  static final String ROOT = "RecordedRuns";
  static final String DATA = "RecordedData";

  private TraceModules() {}

  static String data(TraceSuite suite) {
    StringBuilder text =
        new StringBuilder("---- MODULE " + DATA + " ----\nEXTENDS Integers, TLC\n");
    for (int g = 1; g <= suite.groups().size(); g++) {
      RunGroup group = suite.groups().get(g - 1);
      for (Map.Entry<String, TlaValue> constant : group.constants().entrySet()) {
        text.append(constant.getKey() + "Of" + g + " == " + constant.getValue() + "\n");
      }
      text.append("LogOf" + g + " == ");
      text.append(
          group.runs().stream()
              .map(run -> TlaValue.seq(run.steps()).toString())
              .collect(Collectors.joining(",\n", "<<", ">>\n")));
    }
    return text.append("====\n").toString();
  }

  /** A broken property is printed and the run goes on, so that one pass finds them all. */
  static String root(TraceSuite suite, List<String> always, List<String> everyStep) {
    StringBuilder text = new StringBuilder("---- MODULE " + ROOT + " ----\nEXTENDS " + DATA + "\n");
    String variables = String.join(", ", suite.variables());
    text.append("VARIABLES group, " + variables + "\n");
    for (int g = 1; g <= suite.groups().size(); g++) {
      text.append("G" + g + " == INSTANCE " + suite.module() + " WITH Log <- LogOf" + g);
      for (String constant : suite.groups().get(g - 1).constants().keySet()) {
        text.append(", " + constant + " <- " + constant + "Of" + g);
      }
      text.append("\n");
    }
    // A state property is never primed: under a prime TLC works out each argument at every use.
    text.append("Note(name, holds, at) == IF holds THEN TRUE ELSE PrintT(<<name, run, at>>)\n");
    text.append("JudgeState == " + notes(always, "position"));
    text.append("\nJudge == " + notes(everyStep, "position'"));
    text.append("\nInit == " + anyGroup(suite, "Init"));
    text.append("\nNext == \\/ (" + anyGroup(suite, "Next") + ") /\\ UNCHANGED group");
    text.append(" /\\ (IF group = 1 THEN Judge ELSE TRUE) = TRUE");
    text.append("\n        \\/ (" + anyGroup(suite, "Finished") + ")");
    text.append(" /\\ UNCHANGED <<group, " + variables + ">>");
    text.append("\nFits == " + "(group = 1 => JudgeState) /\\ (" + anyGroup(suite, "Fits") + ")");
    return text.append("\n====\n").toString();
  }

  private static String notes(List<String> properties, String position) {
    return properties.stream()
        .map(name -> " /\\ Note(\"" + name + "\", G1!" + name + ", " + position + ")")
        .collect(Collectors.joining("", "TRUE", ""));
  }

  private static String anyGroup(TraceSuite suite, String operator) {
    return IntStream.rangeClosed(1, suite.groups().size())
        .mapToObj(g -> "(group = " + g + " /\\ G" + g + "!" + operator + ")")
        .collect(Collectors.joining(" \\/ "));
  }
}
