package dev.tickproof.simulator.campaign;

import dev.tickproof.mission.Scenario;
import dev.tickproof.simulator.outcome.Outcome;
import dev.tickproof.simulator.spacecraft.Spacecraft;
import dev.tickproof.simulator.spacecraft.Voyage;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/**
 * Flies many voyages at once. They are added up in order, so the number of cores changes nothing.
 */
public final class Campaign {
  /** How far the threads may run ahead of the oldest run. It bounds the memory. */
  private static final int RUNS_AHEAD_PER_THREAD = 16;

  private final Function<Voyage, Outcome> spacecraft;
  private final int threads;

  private record Flown(Voyage voyage, Outcome outcome) {}

  public Campaign(Function<Voyage, Outcome> spacecraft, int threads) {
    this.spacecraft = spacecraft;
    this.threads = threads;
  }

  public static Campaign onAllCores() {
    return new Campaign(Spacecraft::fly, Runtime.getRuntime().availableProcessors());
  }

  /**
   * Flies runs 0 to {@code runs - 1}.
   *
   * @param voyages gives each run's voyage, and is called from several threads
   * @param progress hears how many runs are done, on the caller's thread
   */
  public Findings fly(int runs, IntFunction<Voyage> voyages, IntConsumer progress)
      throws InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      Tally tally = new Tally();
      Queue<Future<Flown>> flying = new ArrayDeque<>();
      int started = 0;
      for (int done = 1; done <= runs; done++) {
        while (started < runs && flying.size() < threads * RUNS_AHEAD_PER_THREAD) {
          int run = started++;
          flying.add(pool.submit(() -> flown(voyages.apply(run))));
        }
        Flown oldest = flying.remove().get();
        tally.add(oldest.voyage(), oldest.outcome());
        progress.accept(done);
      }
      return tally.findings();
    } catch (ExecutionException e) {
      throw new IllegalStateException(String.valueOf(e.getCause()), e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }

  /** The first run of a breach, made as small as still breaks the same requirement. */
  public Voyage shrink(Findings.Breach breach) {
    Voyage first = breach.voyage();
    String requirement = breach.requirement();
    Predicate<Scenario> breaks =
        scenario ->
            flown(Voyage.replaying(first.mission(), scenario)).outcome().violations().stream()
                .anyMatch(violation -> violation.requirement().equals(requirement));
    Scenario recorded = first.recorded(requirement + " is broken with seed " + first.seed());
    return Voyage.replaying(first.mission(), Shrinker.shrink(recorded, breaks));
  }

  private Flown flown(Voyage voyage) {
    try {
      return new Flown(voyage, spacecraft.apply(voyage));
    } catch (RuntimeException e) {
      throw new IllegalStateException("The run with seed " + voyage.seed() + " stopped: " + e, e);
    }
  }
}
