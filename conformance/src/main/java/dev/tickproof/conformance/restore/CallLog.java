package dev.tickproof.conformance.restore;

import dev.tickproof.checker.value.RecordBuilder;
import dev.tickproof.checker.value.TlaValue;
import java.util.ArrayList;
import java.util.List;

/** The calls of the nodes, in the form of the specs' {@code io.calls}. */
final class CallLog {
  private final List<TlaValue> calls = new ArrayList<>();
  private final List<TlaValue> outputs = new ArrayList<>();

  static RecordBuilder event(String name) {
    return TlaValue.record().with("event", name);
  }

  static RecordBuilder port(String name) {
    return TlaValue.record().with("port", name);
  }

  /** Runs a node on an input, and notes what it puts out meanwhile. */
  void call(int node, RecordBuilder input, Runnable handling) {
    handling.run();
    calls.add(
        TlaValue.record()
            .with("node", node)
            .with("input", input.build())
            .with("outputs", TlaValue.seq(outputs))
            .build());
    outputs.clear();
  }

  void output(RecordBuilder output) {
    outputs.add(output.build());
  }

  /** The calls since this was last asked. */
  List<TlaValue> drain() {
    List<TlaValue> drained = List.copyOf(calls);
    calls.clear();
    return drained;
  }
}
