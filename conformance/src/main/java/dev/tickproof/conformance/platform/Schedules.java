package dev.tickproof.conformance.platform;

import dev.tickproof.flight.core.Bus;
import dev.tickproof.flight.core.Time;
import dev.tickproof.flight.core.UniformMode;
import dev.tickproof.flight.wire.TelecommandCodec;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.PlatformSpec;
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
  private static final int MAX_STEPS = 64;
  private static final long SIX_YEARS_S = 189_000_000;

  private Schedules() {}

  static Arbitrary<Schedule> of(Mission mission) {
    PlatformSpec platform = PlatformSpec.of(mission);
    RestoreSpec restore = platform.restore();
    Duration length =
        restore.refreshPeriod().multipliedBy(3).plus(restore.waitTime().multipliedBy(MAX_STEPS));
    Arbitrary<Schedule.Planned> planned =
        Combinators.combine(
                Arbitraries.integers().between(0, MAX_STEPS - 8).withDistribution(uniform()),
                spans(restore),
                platform.corrects()
                    ? Arbitraries.oneOf(faults(platform), commands(mission))
                    : faults(platform))
            .as(Schedule.Planned::new);
    return Combinators.combine(
            Arbitraries.longs(),
            starts(),
            planned.list().ofMinSize(2).ofMaxSize(24).withSizeDistribution(uniform()))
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
            Duration.ofSeconds(1),
            restore.refreshPeriod())
        .flatMap(
            scale -> Arbitraries.longs().between(0, scale.toNanos()).withDistribution(uniform()))
        .map(Duration::ofNanos);
  }

  /** Ground corrections need autonomous correction disabled, so that command is the most common. */
  private static Arbitrary<Fault> commands(Mission mission) {
    Arbitrary<Time> differences =
        Combinators.combine(
                Arbitraries.integers().between(-100_000, 100_000),
                Arbitraries.integers()
                    .between(0, mission.clock().ticksPerSecond())
                    .withDistribution(uniform()))
            .as((seconds, ticks) -> new Time(seconds, ticks));
    Arbitrary<List<Integer>> commands =
        Arbitraries.oneOf(
            List.of(
                Arbitraries.just(TelecommandCodec.DISABLE),
                Arbitraries.of(TelecommandCodec.DISABLE, TelecommandCodec.ENABLE),
                Arbitraries.just(TelecommandCodec.FORCE),
                differences.map(TelecommandCodec::central),
                Combinators.combine(
                        Arbitraries.of(UniformMode.class), Arbitraries.of(0L, 1L, 1L, 2L, 65_535L))
                    .as(TelecommandCodec::uniform),
                Arbitraries.integers().between(0, 255).list().ofMaxSize(5)));
    return commands.map(Fault.Uplink::new);
  }

  private static Arbitrary<Fault> faults(PlatformSpec platform) {
    RestoreSpec restore = platform.restore();
    Arbitrary<Integer> sources = Arbitraries.of(platform.answering()).map(Terminal::address);
    Arbitrary<Integer> anyone =
        Arbitraries.of(
                Stream.concat(platform.answering().stream(), restore.stores().stream()).toList())
            .map(Terminal::address);
    Arbitrary<Fault> messages =
        Arbitraries.of(Fate.LOST, Fate.RESPONSE_LOST, Fate.CORRUPTED, Fate.BUSY)
            .map(Fault.NextMessage::new);
    Arbitrary<Duration> spans = spans(restore);
    return Arbitraries.oneOf(
        List.of(
            Arbitraries.just(new Fault.Reset()),
            Arbitraries.just(new Fault.Switchover()),
            Arbitraries.just(new Fault.SignalChanges()),
            messages,
            messages,
            Combinators.combine(Arbitraries.of(Bus.class), spans).as(Fault.BusFails::new),
            Combinators.combine(anyone, spans).as(Fault.Silent::new),
            Combinators.combine(anyone, spans).as(Fault.Busy::new),
            sources.map(Fault.LosesTime::new),
            sources.map(Fault.RegainsTime::new)));
  }
}
