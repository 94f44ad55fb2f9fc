package dev.tickproof.mission;

import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A range such as {@code 150us..250us}, or one duration for both ends. */
record RangeType(DurationType end) implements ValueType<Range> {

  @Override
  public Range parse(String text) throws BadValue {
    String[] ends = text.split("\\.\\.", -1);
    // With three dots, 0s...5s could end at 5 s or at 0.5 s.
    if (ends.length > 2 || text.contains("...") || text.startsWith("..") || text.endsWith("..")) {
      throw new BadValue(text, "cannot be read. Write " + expected() + ".");
    }
    String first = ends[0].strip();
    String last = ends[ends.length - 1].strip();
    Duration min = parseEnd(first);
    Duration max = parseEnd(last);
    if (min.compareTo(max) > 0) {
      throw new BadValue(text, "is reversed. Write " + last + ".." + first + ".");
    }
    return new Range(min, max);
  }

  private Duration parseEnd(String text) throws BadValue {
    // Text that is no quantity, such as 1ms-2ms, needs the advice on ranges.
    Quantity.parse(text, expected());
    return end.parse(text);
  }

  @Override
  public String show(Range value) {
    String min = end.show(value.min());
    return value.min().equals(value.max()) ? min : min + " .. " + end.show(value.max());
  }

  @Override
  public Object export(Range value) {
    return List.of(end.export(value.min()), end.export(value.max()));
  }

  @Override
  public String expected() {
    return "a range (low..high) or one duration, " + end.limits();
  }

  @Override
  public Map<String, Object> schema() {
    String one = DurationType.PATTERN;
    return Map.of("type", "string", "pattern", "^" + one + "( *\\.\\. *" + one + ")?$");
  }
}
