package dev.tickproof.conformance.ptp;

import dev.tickproof.mission.Guard;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.PtpSpec;
import dev.tickproof.simulator.network.NetworkLayout;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/**
 * One run of the network. Times are in hundredths of a period.
 *
 * @param seed draws each node's drift and phase, and the fate of each frame
 * @param faultPercent the share of frames that go wrong
 */
record PtpSchedule(
    long seed, Duration start, NetworkLayout layout, int faultPercent, List<Upset> upsets) {
  static final int LENGTH = 800;

  private static final Duration YEAR = Duration.ofHours(8766);

  /** A node restarts; or for node 0, the source changes its pulse. */
  record Upset(int at, int node) {}

  static Arbitrary<PtpSchedule> of(Mission mission) {
    PtpSpec ptp = mission.ptp().orElseThrow();
    Arbitrary<NetworkLayout> layouts =
        Combinators.combine(
                Arbitraries.of(2, 2, 3, 4, 4),
                Arbitraries.longs().between(0, ptp.asymmetry().toNanos()),
                Arbitraries.of(true, false),
                Arbitraries.of(0, 65533))
            .as(NetworkLayout::new);
    Arbitrary<Upset> upsets =
        Combinators.combine(
                Arbitraries.integers().between(100, 500), Arbitraries.of(0, 0, 1, 2, 3, 4))
            .as(Upset::new);
    return Combinators.combine(
            Arbitraries.longs(),
            starts(mission, ptp),
            layouts,
            Arbitraries.of(0, 10, 30),
            upsets.list().ofMaxSize(2))
        .as(PtpSchedule::new);
  }

  /**
   * Just before the seconds wrap, and in either half of their range. Without a guard, errors of
   * decades could add up past TLC's integers.
   */
  private static Arbitrary<Duration> starts(Mission mission, PtpSpec ptp) {
    boolean guarded =
        Stream.of(Guard.MATCH_SEQUENCE, Guard.VOID_ROUND_ON_STEP, Guard.SERVE_WITH_TIME)
            .allMatch(mission::guarded);
    Duration years = YEAR.multipliedBy(guarded ? 40 : 4);
    return Arbitraries.of(years, years.negated(), ptp.period().multipliedBy(-4));
  }
}
