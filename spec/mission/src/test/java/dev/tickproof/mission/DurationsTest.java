package dev.tickproof.mission;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DurationsTest {

  private static final DurationType TYPE = DurationType.upTo(Duration.ofDays(2));

  @ParameterizedTest
  @CsvSource({
    "PT0S, 0 s",
    "PT0.000000999S, 999 ns",
    "PT0.00075S, 750 µs",
    "PT0.0015S, 1.5 ms",
    "PT-0.000025S, -25 µs",
    "PT-1.026S, -1.026 s",
    "PT1.000000001S, 1.000000001 s",
    "PT90S, 90 s",
    "PT20M, 20 min",
    "PT-20M, -20 min",
    "PT90M, 90 min",
    "PT2H, 2 h",
    "P10000D, 10000 d"
  })
  void formatsExactlyInTheLargestUnitThatSuits(Duration duration, String text) {
    assertThat(Durations.format(duration)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "7ns, 7",
    "25us, 25000",
    "25µs, 25000",
    "25\u03bcs, 25000",
    "25 US, 25000",
    "1.5ms, 1500000",
    ".5s, 500000000",
    "2.5e-5s, 25000",
    "1E3ns, 1000",
    "+1S, 1000000000",
    "0.5min, 30000000000",
    "1h, 3600000000000",
    "1d, 86400000000000",
    "1.0000000000s, 1000000000"
  })
  void readsEveryUnitAndWayOfWritingANumber(String text, long nanos) throws BadValue {
    assertThat(TYPE.parse(text)).isEqualTo(Duration.ofNanos(nanos));
  }

  @Property(seed = "1553")
  void readsBackWhatItFormats(@ForAll @LongRange(max = 172_800_000_000_000L) long nanos)
      throws BadValue {
    Duration duration = Duration.ofNanos(nanos);

    assertThat(TYPE.parse(Durations.format(duration))).isEqualTo(duration);
  }
}
