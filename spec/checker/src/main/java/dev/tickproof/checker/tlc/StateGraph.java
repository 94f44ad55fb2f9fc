package dev.tickproof.checker.tlc;

import dev.tickproof.checker.value.RecordBuilder;
import dev.tickproof.checker.value.TlaValue;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Every reachable state of a model and every step between them. Immutable.
 *
 * <p>States are numbered from 0 in the order of TLC's breadth-first search, which is the same on
 * each run. Two states stay apart even if they agree on the variables that were kept. An action
 * that changes nothing is an edge; the stuttering that every spec allows is not.
 */
public final class StateGraph {
  /** A step. No two edges agree in all three parts. */
  public record Edge(int from, int to, String action) {}

  private final List<String> variables;
  private final List<TlaValue[]> states;
  private final List<Integer> initialStates;
  private final List<String> actions;

  /** The edges from state s are those from firstEdge[s] up to firstEdge[s + 1]. */
  private final int[] firstEdge;

  private final int[] sources;
  private final int[] targets;
  private final int[] labels;

  /** Takes the edges as triples of source, target and index of action, repeats allowed. */
  StateGraph(
      List<String> variables,
      List<TlaValue[]> states,
      List<Integer> initialStates,
      List<String> actions,
      int[] triples) {
    this.variables = List.copyOf(variables);
    this.states = List.copyOf(states);
    this.initialStates = List.copyOf(initialStates);
    this.actions = List.copyOf(actions);
    long[] packed = new long[triples.length / 3];
    long stateCount = states.size();
    long actionCount = actions.size();
    for (int i = 0; i < packed.length; i++) {
      long pair = triples[3 * i] * stateCount + triples[3 * i + 1];
      packed[i] = Math.multiplyExact(pair, actionCount) + triples[3 * i + 2];
    }
    Arrays.sort(packed);
    long[] edges =
        IntStream.range(0, packed.length)
            .filter(i -> i == 0 || packed[i] != packed[i - 1])
            .mapToLong(i -> packed[i])
            .toArray();
    sources = Arrays.stream(edges).mapToInt(e -> (int) (e / actionCount / stateCount)).toArray();
    targets = Arrays.stream(edges).mapToInt(e -> (int) (e / actionCount % stateCount)).toArray();
    labels = Arrays.stream(edges).mapToInt(e -> (int) (e % actionCount)).toArray();
    firstEdge = new int[states.size() + 1];
    for (int source : sources) {
      firstEdge[source + 1]++;
    }
    Arrays.setAll(firstEdge, s -> s == 0 ? 0 : firstEdge[s] + firstEdge[s - 1]);
  }

  /** The names of the variables that were kept. */
  public List<String> variables() {
    return variables;
  }

  /** The names of the actions that are taken at least once. */
  public List<String> actions() {
    return actions;
  }

  public int stateCount() {
    return states.size();
  }

  public int edgeCount() {
    return targets.length;
  }

  public List<Integer> initialStates() {
    return initialStates;
  }

  /** One variable of one state. Equal values are the same object. */
  public TlaValue value(int state, String variable) {
    int column = variables.indexOf(variable);
    if (column < 0) {
      throw new IllegalArgumentException(
          "The graph keeps " + variables + ", not " + variable + ".");
    }
    return states.get(state)[column];
  }

  /** A state as a record of the variables that were kept. */
  public TlaValue state(int state) {
    RecordBuilder fields = TlaValue.record();
    variables.forEach(variable -> fields.with(variable, value(state, variable)));
    return fields.build();
  }

  /** All edges, sorted by source and then by target. A view, which takes no memory. */
  public List<Edge> edges() {
    return new AbstractList<>() {
      @Override
      public Edge get(int index) {
        return new Edge(sources[index], targets[index], actions.get(labels[index]));
      }

      @Override
      public int size() {
        return edgeCount();
      }
    };
  }

  public List<Edge> edgesFrom(int state) {
    return edges().subList(firstEdge[state], firstEdge[state + 1]);
  }

  /** The index in {@link #edges} at which the edges from that state begin. */
  public int firstEdge(int state) {
    return firstEdge[state];
  }

  @Override
  public String toString() {
    return "StateGraph[" + stateCount() + " states, " + edgeCount() + " edges]";
  }
}
