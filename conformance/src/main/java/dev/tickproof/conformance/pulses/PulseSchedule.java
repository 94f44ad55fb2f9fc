package dev.tickproof.conformance.pulses;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/**
 * What happens in one simulated run.
 *
 * @param seed draws the delays, the clocks' rates and the fates of messages
 * @param failPercent how many of the relay's messages fail
 */
record PulseSchedule(long seed, int failPercent, List<Upset> upsets) {
  /** Something done to the spacecraft. */
  enum Kind {
    OUTAGE,
    SWITCHOVER,
    RESET
  }

  /** One upset, and how long until the spacecraft is over it. */
  record Upset(Kind kind, long atUs, long lastsUs) {}

  static Arbitrary<PulseSchedule> within(long runUs) {
    Arbitrary<Upset> upsets =
        Combinators.combine(
                Arbitraries.of(Kind.class),
                Arbitraries.longs()
                    .between(0, runUs)
                    .withDistribution(RandomDistribution.uniform()),
                Arbitraries.longs()
                    .between(0, 2_000_000)
                    .withDistribution(RandomDistribution.uniform()))
            .as(Upset::new);
    return Combinators.combine(
            Arbitraries.longs(), Arbitraries.of(0, 5, 25), upsets.list().ofMaxSize(3))
        .as(PulseSchedule::new);
  }
}
