package dev.tickproof.conformance.trace;

import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.sessions.JqwikSession;

/** Draws from jqwik outside a test run, by seed, so that a rejection can be drawn again. */
public final class Samples {
  private static final int SIZE = 1000;

  private Samples() {}

  /** One thread at a time, since jqwik's sessions share a store that has no lock. */
  public static synchronized <T> T draw(Arbitrary<T> arbitrary, long seed) {
    if (JqwikSession.isActive()) {
      return next(arbitrary, seed);
    }
    JqwikSession.start();
    try {
      return next(arbitrary, seed);
    } finally {
      JqwikSession.finish();
    }
  }

  private static <T> T next(Arbitrary<T> arbitrary, long seed) {
    // Neighbouring seeds give java.util.Random nearly the same first value, so stir them.
    Random random = new Random(new SplittableRandom(seed).nextLong());
    return arbitrary.generator(SIZE, false).next(random).value();
  }
}
