package dev.tickproof.conformance.restore;

import dev.tickproof.flight.core.Bus;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.RestoreSpec;
import dev.tickproof.mission.Terminal;
import dev.tickproof.simulator.platform.Fate;
import dev.tickproof.simulator.platform.Fault;
import dev.tickproof.simulator.platform.Schedule;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/** jqwik's fault schedules for a mission. They are not held to its budget of resets. */
final class Schedules {
  private static final int MAX_STEPS = 48;
  private static final long SIX_YEARS_S = 189_000_000;

  private Schedules() {}

  static Arbitrary<Schedule> of(Mission mission) {
    RestoreSpec restore = mission.restore().orElseThrow();
    Duration length =
        restore.refreshPeriod().multipliedBy(3).plus(restore.waitTime().multipliedBy(MAX_STEPS));
    Arbitrary<Schedule.Planned> planned =
        Combinators.combine(
                Arbitraries.integers().between(0, MAX_STEPS - 8).withDistribution(uniform()),
                spans(restore),
                faults(restore))
            .as(Schedule.Planned::new);
    return Combinators.combine(
            Arbitraries.longs(), starts(), planned.list().ofMinSize(2).ofMaxSize(14))
        .as((seed, start, faults) -> new Schedule(seed, start, length, MAX_STEPS, faults));
  }

  private static RandomDistribution uniform() {
    return RandomDistribution.uniform();
  }

  /** Some runs cross the wrap of the 32-bit seconds. */
  private static Arbitrary<Duration> starts() {
    Arbitrary<Long> seconds =
        Arbitraries.oneOf(
            Arbitraries.longs().between(-SIX_YEARS_S, SIX_YEARS_S).withDistribution(uniform()),
            Arbitraries.longs().between(-70, 0));
    return Combinators.combine(
            seconds, Arbitraries.longs().between(0, 999_999_999).withDistribution(uniform()))
        .as(Duration::ofSeconds);
  }

  /** As long as a message, a wait or a period, so that faults fall inside each. */
  private static Arbitrary<Duration> spans(RestoreSpec restore) {
    return Arbitraries.of(
            restore.sendLatency().max(),
            restore.computeLatency().max(),
            restore.waitTime(),
            restore.refreshPeriod())
        .flatMap(
            scale -> Arbitraries.longs().between(0, scale.toNanos()).withDistribution(uniform()))
        .map(Duration::ofNanos);
  }

  private static Arbitrary<Fault> faults(RestoreSpec restore) {
    Arbitrary<Integer> sources = Arbitraries.of(restore.sources()).map(Terminal::address);
    Arbitrary<Integer> anyone =
        Arbitraries.of(
                Stream.concat(restore.sources().stream(), restore.stores().stream()).toList())
            .map(Terminal::address);
    Arbitrary<Fault> messages =
        Arbitraries.of(Fate.LOST, Fate.RESPONSE_LOST, Fate.CORRUPTED, Fate.BUSY)
            .map(Fault.NextMessage::new);
    Arbitrary<Duration> spans = spans(restore);
    return Arbitraries.oneOf(
        List.of(
            Arbitraries.just(new Fault.Reset()),
            Arbitraries.just(new Fault.Switchover()),
            messages,
            messages,
            Combinators.combine(Arbitraries.of(Bus.class), spans).as(Fault.BusFails::new),
            Combinators.combine(anyone, spans).as(Fault.Silent::new),
            Combinators.combine(anyone, spans).as(Fault.Busy::new),
            sources.map(Fault.LosesTime::new),
            sources.map(Fault.RegainsTime::new)));
  }
}
