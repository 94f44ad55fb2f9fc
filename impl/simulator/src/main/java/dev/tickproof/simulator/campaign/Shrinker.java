package dev.tickproof.simulator.campaign;

import dev.tickproof.mission.Scenario;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Makes a failing scenario small: fewer events and a shorter run, for as long as it still fails.
 */
public final class Shrinker {
  private static final MathContext TWO_DIGITS = new MathContext(2, RoundingMode.HALF_UP);
  private static final long SHORTEST_NS = 1000;
  private static final int USUAL_TRIES = 500;

  private final Predicate<Scenario> fails;
  private Scenario smallest;
  private int triesLeft;

  private Shrinker(Scenario failing, Predicate<Scenario> fails, int mostTries) {
    this.smallest = failing;
    this.fails = fails;
    this.triesLeft = mostTries;
  }

  public static Scenario shrink(Scenario failing, Predicate<Scenario> fails) {
    return shrink(failing, fails, USUAL_TRIES);
  }

  /**
   * The scenario itself, or a smaller one that was seen to fail. Unless the tries run out, no
   * single event can be dropped from it. Only a scenario that states its duration is shortened.
   */
  public static Scenario shrink(Scenario failing, Predicate<Scenario> fails, int mostTries) {
    Shrinker shrinker = new Shrinker(failing, fails, mostTries);
    // Shortening comes first because it makes every later try cheaper.
    shrinker.shorten();
    while (shrinker.dropEvents()) {
      shrinker.shorten();
    }
    return shrinker.smallest;
  }

  /** Drops all the events, then halves, and so on down to single ones. Tells whether any went. */
  private boolean dropEvents() {
    int before = smallest.events().size();
    for (int chunk = before; chunk > 0; chunk /= 2) {
      int from = 0;
      while (from < smallest.events().size() && triesLeft > 0) {
        List<Scenario.Event> rest = new ArrayList<>(smallest.events());
        rest.subList(from, Math.min(from + chunk, rest.size())).clear();
        if (!keepIfFails(smallest.with(rest))) {
          from += chunk;
        }
      }
    }
    return smallest.events().size() < before;
  }

  /** Bisects on a logarithmic scale, since a network fails within milliseconds of a long run. */
  private void shorten() {
    long passesNs = SHORTEST_NS;
    while (smallest.duration().isPresent() && triesLeft > 0) {
      long failsNs = smallest.duration().get().toNanos();
      long middleNs =
          BigDecimal.valueOf(Math.sqrt((double) passesNs * failsNs)).round(TWO_DIGITS).longValue();
      if (middleNs <= passesNs || middleNs >= failsNs) {
        return;
      }
      if (!keepIfFails(smallest.until(Duration.ofNanos(middleNs)))) {
        passesNs = middleNs;
      }
    }
  }

  private boolean keepIfFails(Scenario candidate) {
    triesLeft--;
    boolean failed = fails.test(candidate);
    if (failed) {
      smallest = candidate;
    }
    return failed;
  }
}
