package dev.tickproof.conformance.trace;

import dev.tickproof.checker.value.TlaValue;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The runs of one mission.
 *
 * @param mission how to name the mission in a rejection
 * @param constants the mission as the trace module's constants
 */
public record RunGroup(String mission, Map<String, TlaValue> constants, List<RecordedRun> runs) {
  public RunGroup {
    constants = Collections.unmodifiableMap(new TreeMap<>(constants));
    runs = List.copyOf(runs);
  }
}
