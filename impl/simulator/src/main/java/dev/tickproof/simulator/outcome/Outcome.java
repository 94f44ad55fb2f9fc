package dev.tickproof.simulator.outcome;

import dev.tickproof.mission.Durations;
import dev.tickproof.simulator.engine.Timeline;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** All that the parts of one run report. Everything keeps the order in which it was first named. */
public final class Outcome {
  private final Timeline timeline;
  private final long startNs;
  private final List<Series> series = new ArrayList<>();
  private final List<Measure> measures = new ArrayList<>();
  private final Map<String, Violation> violations = new LinkedHashMap<>();
  private final Map<String, LongSupplier> counts = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /** The run starts now. */
  public Outcome(Timeline timeline) {
    this.timeline = timeline;
    this.startNs = timeline.nowNs();
  }

  /** Begins a series that covers this much of the run, from its start. */
  public Series series(String node, String meaning, Duration limit, Duration length) {
    Series one = new Series(node, meaning, limit.toNanos(), startNs, length.toNanos());
    series.add(one);
    return one;
  }

  /** Begins a measure whose size may reach the limit, but not pass it. */
  public Measure measure(String id, String requirement, String title, Duration limit) {
    LongConsumer overLimit =
        valueNs ->
            violated(
                requirement,
                () ->
                    title
                        + " was "
                        + Durations.format(Duration.ofNanos(valueNs))
                        + ", but the limit is "
                        + Durations.format(limit)
                        + ".");
    return add(new Measure(id, requirement, title, OptionalLong.of(limit.toNanos()), overLimit));
  }

  /** Begins a measure that is only reported. */
  public Measure measure(String id, String requirement, String title) {
    return add(new Measure(id, requirement, title, OptionalLong.empty(), valueNs -> {}));
  }

  private Measure add(Measure measure) {
    measures.add(measure);
    return measure;
  }

  /** The requirement is broken now. The sentence is asked for the first time only. */
  public void violated(String requirement, Supplier<String> sentence) {
    Violation first = violations.get(requirement);
    violations.put(
        requirement,
        first == null
            ? new Violation(requirement, timeline.nowNs() - startNs, sentence.get(), 1)
            : new Violation(requirement, first.atNs(), first.sentence(), first.times() + 1));
  }

  /** Names a count, in lower case with underscores, to be read when the run is over. */
  public void count(String name, LongSupplier value) {
    counts.put(name, value);
  }

  /**
   * A sentence for the reader, such as that the run left an assumption and what was then not
   * judged.
   */
  public void note(String sentence) {
    notes.add(sentence);
  }

  public List<Series> allSeries() {
    return List.copyOf(series);
  }

  public List<Measure> measures() {
    return List.copyOf(measures);
  }

  public List<Violation> violations() {
    return List.copyOf(violations.values());
  }

  public Map<String, Long> counts() {
    Map<String, Long> values = new LinkedHashMap<>();
    counts.forEach((name, value) -> values.put(name, value.getAsLong()));
    return values;
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }
}
