package dev.tickproof.conformance.values;

import dev.tickproof.checker.value.RecordBuilder;
import dev.tickproof.checker.value.TlaValue;
import java.util.ArrayList;
import java.util.List;

/** The calls of the nodes, in the form of the specs' {@code io.calls}. */
public final class CallLog {
  private final List<TlaValue> calls = new ArrayList<>();
  private final List<TlaValue> outputs = new ArrayList<>();

  public static RecordBuilder event(String name) {
    return TlaValue.record().with("event", name);
  }

  public static RecordBuilder port(String name) {
    return TlaValue.record().with("port", name);
  }

  /** Runs a node on an input, and notes what it puts out meanwhile. */
  public void call(int node, RecordBuilder input, Runnable handling) {
    call(TlaValue.of(node), input, handling);
  }

  /** The same for a node that goes by a name. */
  public void call(String node, RecordBuilder input, Runnable handling) {
    call(TlaValue.of(node), input, handling);
  }

  private void call(TlaValue node, RecordBuilder input, Runnable handling) {
    handling.run();
    calls.add(
        TlaValue.record()
            .with("node", node)
            .with("input", input.build())
            .with("outputs", TlaValue.seq(outputs))
            .build());
    outputs.clear();
  }

  public void output(RecordBuilder output) {
    outputs.add(output.build());
  }

  /** The calls since this was last asked. */
  public List<TlaValue> drain() {
    List<TlaValue> drained = List.copyOf(calls);
    calls.clear();
    return drained;
  }
}
