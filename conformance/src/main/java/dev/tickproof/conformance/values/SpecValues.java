package dev.tickproof.conformance.values;

import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.flight.core.Time;
import dev.tickproof.mission.Range;
import java.time.Duration;
import java.util.List;

/** Durations, clock readings, words and names, to and from TLA+. */
public final class SpecValues {
  private SpecValues() {}

  /** As RealTime.tla holds it. */
  public static TlaValue of(Duration span) {
    return TlaValue.record().with("s", span.getSeconds()).with("ns", span.getNano()).build();
  }

  public static TlaValue of(Range range) {
    return TlaValue.record().with("min", of(range.min())).with("max", of(range.max())).build();
  }

  /** Seconds count modulo 2^32, and the specs hold them as signed. */
  public static TlaValue seconds(long unsigned) {
    int signed = (int) unsigned;
    return TlaValue.of(signed);
  }

  public static TlaValue of(Time time) {
    return TlaValue.record()
        .with("seconds", seconds(time.seconds()))
        .with("ticks", time.ticks())
        .build();
  }

  /** {@code RESPONSE_LOST} is "responseLost". */
  public static TlaValue of(Enum<?> constant) {
    StringBuilder name = new StringBuilder();
    boolean wordStart = false;
    for (char letter : constant.name().toCharArray()) {
      if (letter != '_') {
        name.append(wordStart ? letter : Character.toLowerCase(letter));
      }
      wordStart = letter == '_';
    }
    return TlaValue.of(name.toString());
  }

  public static TlaValue nanos(long nanos) {
    return of(Duration.ofNanos(nanos));
  }

  public static TlaValue words(List<Integer> words) {
    return TlaValue.seq(words.stream().map(word -> TlaValue.of(word.longValue())).toList());
  }

  public static Duration asDuration(TlaValue value) {
    return Duration.ofSeconds(value.field("s").asLong(), value.field("ns").asLong());
  }

  /** A clock reading, with unsigned seconds. */
  public static Time asReading(TlaValue value) {
    return new Time(
        Integer.toUnsignedLong(value.field("seconds").asInt()), value.field("ticks").asLong());
  }

  public static List<Integer> asWords(TlaValue value) {
    return value.asList().stream().map(TlaValue::asInt).toList();
  }

  public static <E extends Enum<E>> E asConstant(Class<E> type, TlaValue name) {
    for (E constant : type.getEnumConstants()) {
      if (of(constant).equals(name)) {
        return constant;
      }
    }
    throw new IllegalArgumentException(name + " is no " + type.getSimpleName() + ".");
  }
}
