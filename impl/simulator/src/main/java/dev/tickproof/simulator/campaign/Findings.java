package dev.tickproof.simulator.campaign;

import dev.tickproof.simulator.outcome.Outcome;
import dev.tickproof.simulator.outcome.Violation;
import dev.tickproof.simulator.spacecraft.Voyage;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/**
 * What one run or many found. Everything is in the order in which the runs first named it.
 *
 * @param counts summed over the runs
 * @param notes how many runs made each note
 */
public record Findings(
    int runs,
    List<Extreme> measures,
    Map<String, Long> counts,
    List<Breach> breaches,
    Map<String, Integer> notes) {
  /**
   * A measure over all runs. The values mean something only if there are samples.
   *
   * @param limitNs that of the worst run
   * @param worstSeed of the first run that had the worst value
   */
  public record Extreme(
      String id,
      String requirement,
      String title,
      OptionalLong limitNs,
      long samples,
      long leastNs,
      long mostNs,
      long worstSeed,
      boolean overLimit) {
    public long worstNs() {
      return Math.max(Math.abs(leastNs), Math.abs(mostNs));
    }

    /** Whether anything was held against a limit. */
    public boolean isJudged() {
      return samples > 0 && limitNs.isPresent();
    }
  }

  /**
   * A requirement that some runs broke.
   *
   * @param voyage the first of those runs
   * @param violation what that run found
   */
  public record Breach(int runs, Voyage voyage, Violation violation) {
    public String requirement() {
      return violation.requirement();
    }
  }

  public static Findings of(Voyage voyage, Outcome outcome) {
    Tally tally = new Tally();
    tally.add(voyage, outcome);
    return tally.findings();
  }

  /** Without this, finding no violation means nothing. */
  public boolean examinedSomething() {
    return measures.stream().anyMatch(Extreme::isJudged);
  }
}
