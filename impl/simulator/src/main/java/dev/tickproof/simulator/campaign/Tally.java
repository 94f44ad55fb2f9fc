package dev.tickproof.simulator.campaign;

import dev.tickproof.simulator.campaign.Findings.Breach;
import dev.tickproof.simulator.campaign.Findings.Extreme;
import dev.tickproof.simulator.outcome.Measure;
import dev.tickproof.simulator.outcome.Outcome;
import dev.tickproof.simulator.outcome.Violation;
import dev.tickproof.simulator.spacecraft.Voyage;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Adds up runs, in memory that does not grow with their number. */
final class Tally {
  static final int MOST_NOTES = 50;
  static final String FURTHER_NOTES =
      "A further note, beyond the " + MOST_NOTES + " that are kept.";

  private final Map<String, Extreme> measures = new LinkedHashMap<>();
  private final Map<String, Long> counts = new LinkedHashMap<>();
  private final Map<String, Breach> breaches = new LinkedHashMap<>();
  private final Map<String, Integer> notes = new LinkedHashMap<>();
  private int runs;

  void add(Voyage voyage, Outcome outcome) {
    runs++;
    for (Measure measure : outcome.measures()) {
      measures.merge(measure.id(), extreme(measure, voyage.seed()), Tally::both);
    }
    outcome.counts().forEach((name, value) -> counts.merge(name, value, Math::addExact));
    for (Violation violation : outcome.violations()) {
      breaches.merge(
          violation.requirement(),
          new Breach(1, voyage, violation),
          (first, later) -> new Breach(first.runs() + 1, first.voyage(), first.violation()));
    }
    boolean further = false;
    for (String note : outcome.notes()) {
      if (notes.size() < MOST_NOTES || notes.containsKey(note)) {
        notes.merge(note, 1, Integer::sum);
      } else {
        further = true;
      }
    }
    if (further) {
      notes.merge(FURTHER_NOTES, 1, Integer::sum);
    }
  }

  Findings findings() {
    return new Findings(
        runs,
        List.copyOf(measures.values()),
        Collections.unmodifiableMap(counts),
        List.copyOf(breaches.values()),
        Collections.unmodifiableMap(notes));
  }

  private static Extreme extreme(Measure measure, long seed) {
    boolean overLimit =
        measure.samples() > 0 && measure.worstNs() > measure.limitNs().orElse(Long.MAX_VALUE);
    return new Extreme(
        measure.id(),
        measure.requirement(),
        measure.title(),
        measure.limitNs(),
        measure.samples(),
        measure.leastNs(),
        measure.mostNs(),
        seed,
        overLimit);
  }

  private static Extreme both(Extreme first, Extreme later) {
    if (first.samples() == 0 || later.samples() == 0) {
      return later.samples() == 0 ? first : later;
    }
    Extreme worse = later.worstNs() > first.worstNs() ? later : first;
    return new Extreme(
        first.id(),
        first.requirement(),
        first.title(),
        worse.limitNs(),
        first.samples() + later.samples(),
        Math.min(first.leastNs(), later.leastNs()),
        Math.max(first.mostNs(), later.mostNs()),
        worse.worstSeed(),
        first.overLimit() || later.overLimit());
  }
}
