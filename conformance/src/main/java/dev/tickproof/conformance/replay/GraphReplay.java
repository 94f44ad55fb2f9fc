package dev.tickproof.conformance.replay;

import dev.tickproof.checker.tlc.StateGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Takes the nodes over every edge of a state graph. A node cannot be put into a state, so each walk
 * starts afresh, follows the shortest path to an edge not yet taken, and goes on while it finds
 * more.
 */
public final class GraphReplay {
  private final StateGraph graph;
  private final List<StateGraph.Edge> edges;
  private final BitSet taken = new BitSet();

  /** For each state, the edge by which a breadth-first search reached it; -1 for an initial one. */
  private final int[] arrival;

  /**
   * What a replay did.
   *
   * @param edges how many were taken without a mismatch
   */
  public record Result(long edges, long walks, long calls, Optional<Mismatch> mismatch) {}

  private GraphReplay(StateGraph graph) {
    this.graph = graph;
    this.edges = graph.edges();
    this.arrival = new int[graph.stateCount()];
  }

  public static Result run(StateGraph graph, Supplier<Rig> rigs) {
    return new GraphReplay(graph).run(rigs);
  }

  private Result run(Supplier<Rig> rigs) {
    long walks = 0;
    long calls = 0;
    for (int state : search()) {
      while (nextEdge(state) >= 0) {
        Drive drive = new Drive(rigs.get());
        Optional<Mismatch> mismatch = walk(drive, state);
        walks++;
        calls += drive.calls();
        if (mismatch.isPresent()) {
          return new Result(taken.cardinality(), walks, calls, mismatch);
        }
      }
    }
    if (taken.cardinality() != edges.size()) {
      throw new IllegalStateException("The graph has edges that no initial state leads to.");
    }
    return new Result(taken.cardinality(), walks, calls, Optional.empty());
  }

  /** The states from nearest to farthest, so that the first mismatch has a short path. */
  private List<Integer> search() {
    List<Integer> order = new ArrayList<>(graph.initialStates());
    BitSet seen = new BitSet();
    order.forEach(seen::set);
    Arrays.fill(arrival, -1);
    for (int i = 0; i < order.size(); i++) {
      int state = order.get(i);
      for (int edge = graph.firstEdge(state); edge < endOfEdges(state); edge++) {
        int target = edges.get(edge).to();
        if (!seen.get(target)) {
          seen.set(target);
          arrival[target] = edge;
          order.add(target);
        }
      }
    }
    return order;
  }

  private Optional<Mismatch> walk(Drive drive, int start) {
    Deque<Integer> path = new ArrayDeque<>();
    int initial = start;
    for (; arrival[initial] >= 0; initial = edges.get(arrival[initial]).from()) {
      path.push(arrival[initial]);
    }
    Optional<Mismatch> mismatch = drive.take(graph.value(initial, Drive.IO));
    int state = initial;
    while (mismatch.isEmpty()) {
      int edge = path.isEmpty() ? nextEdge(state) : path.pop();
      if (edge < 0) {
        break;
      }
      state = edges.get(edge).to();
      mismatch = drive.take(graph.value(state, Drive.IO));
      if (mismatch.isEmpty()) {
        taken.set(edge);
      }
    }
    return mismatch;
  }

  private int nextEdge(int state) {
    int edge = taken.nextClearBit(graph.firstEdge(state));
    return edge < endOfEdges(state) ? edge : -1;
  }

  private int endOfEdges(int state) {
    return graph.firstEdge(state) + graph.edgesFrom(state).size();
  }
}
