package dev.tickproof.checker.tlc;

import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.checker.value.ValueParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads the file of {@code -dump dot,actionlabels} a line at a time. */
final class DotReader {
  private static final String LABEL = " [label=\"";
  private static final String ARROW = " -> ";
  private static final TlaValue[] UNSEEN = {};

  private final ValueParser parser = new ValueParser();
  private final Map<Long, Integer> numbers = new HashMap<>();
  private final Map<String, Integer> actions = new LinkedHashMap<>();
  private final List<TlaValue[]> states = new ArrayList<>();
  private final List<Integer> initialStates = new ArrayList<>();
  private final IntStream.Builder edges = IntStream.builder();
  private List<String> variables;
  private long stateCount;
  private long stepCount;

  private DotReader(List<String> variables) {
    this.variables = variables;
  }

  /**
   * Reads a dump, and throws {@link IllegalArgumentException} unless it is whole and holds just the
   * states and steps that TLC counted.
   */
  static StateGraph read(Path dump, List<String> variables, long states, long steps)
      throws IOException {
    DotReader reader = new DotReader(variables);
    String last = "";
    try (BufferedReader lines = Files.newBufferedReader(dump)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        reader.line(line);
        last = line;
      }
    }
    if (!last.equals("}")) {
      throw new IllegalArgumentException("The state graph breaks off.");
    }
    return reader.graph(states, steps);
  }

  private StateGraph graph(long expectedStates, long expectedSteps) {
    if (stateCount != expectedStates || stepCount != expectedSteps) {
      throw new IllegalArgumentException(
          "The state graph has "
              + stateCount
              + " states and "
              + stepCount
              + " steps, but TLC counted "
              + expectedStates
              + " and "
              + expectedSteps
              + ".");
    }
    if (states.size() != stateCount || initialStates.isEmpty()) {
      throw new IllegalArgumentException("The state graph lacks states that it needs.");
    }
    return new StateGraph(
        variables, states, initialStates, List.copyOf(actions.keySet()), edges.build().toArray());
  }

  /** Skips layout, and the unlabelled loops that a liveness check adds for stuttering. */
  private void line(String line) {
    int label = line.indexOf(LABEL);
    if (label < 0 || !(line.charAt(0) == '-' || Character.isDigit(line.charAt(0)))) {
      return;
    }
    String text = unquote(line, label + LABEL.length());
    int arrow = line.lastIndexOf(ARROW, label);
    if (arrow < 0) {
      state(number(line, 0, label), text, line.endsWith("style = filled]"));
      return;
    }
    // Later versions of TLC add the action's arguments.
    String action = text.indexOf('(') < 0 ? text : text.substring(0, text.indexOf('('));
    edges.add(number(line, 0, arrow)).add(number(line, arrow + ARROW.length(), label));
    edges.add(actions.computeIfAbsent(action, name -> actions.size()));
    stepCount++;
  }

  private void state(int number, String text, boolean initial) {
    if (states.get(number).length > 0) {
      throw new IllegalArgumentException("The state graph gives a state twice.");
    }
    Map<String, TlaValue> values =
        parser.variables(text, name -> variables.isEmpty() || variables.contains(name));
    if (variables.isEmpty()) {
      variables = List.copyOf(values.keySet());
    }
    if (values.size() != variables.size()) {
      List<String> missing = variables.stream().filter(name -> !values.containsKey(name)).toList();
      throw new IllegalArgumentException("The states have no variable " + missing.get(0) + ".");
    }
    states.set(number, variables.stream().map(values::get).toArray(TlaValue[]::new));
    stateCount++;
    if (initial) {
      initialStates.add(number);
    }
  }

  /** Numbers a fingerprint when it is first met, which for most states is in an edge. */
  private int number(String line, int from, int to) {
    Integer known = numbers.putIfAbsent(Long.parseLong(line, from, to, 10), states.size());
    if (known != null) {
      return known;
    }
    states.add(UNSEEN);
    return states.size() - 1;
  }

  private static String unquote(String line, int from) {
    StringBuilder text = new StringBuilder(line.length() - from);
    int i = from;
    while (i < line.length()) {
      char c = line.charAt(i++);
      if (c == '"') {
        return text.toString();
      }
      if (c == '\\' && i < line.length()) {
        char escaped = line.charAt(i++);
        c = escaped == 'n' ? '\n' : escaped;
      }
      text.append(c);
    }
    throw new IllegalArgumentException("The state graph breaks off.");
  }
}
