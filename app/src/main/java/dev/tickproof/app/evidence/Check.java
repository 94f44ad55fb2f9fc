package dev.tickproof.app.evidence;

import java.util.List;
import java.util.Optional;

/**
 * One run of a tool, stated once however many requirements rest on it.
 *
 * @param bounds the limits within which it examined the design
 * @param counts how much it examined: distinct states, edges replayed, traces, the seed
 * @param actions how often each action of the spec was taken
 * @param noVerdict why it did not run to its end
 */
public record Check(
    String id,
    String title,
    Method method,
    String description,
    List<Bound> bounds,
    List<Count> counts,
    List<Count> actions,
    Optional<String> noVerdict) {

  /** A limit, such as "resets" and "at most 2". */
  public record Bound(String name, String text) {}

  /** A number, such as "distinct states" and 48210. */
  public record Count(String name, long value) {}

  public Check {
    bounds = List.copyOf(bounds);
    counts = List.copyOf(counts);
    actions = List.copyOf(actions);
  }
}
