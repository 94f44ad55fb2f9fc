package dev.tickproof.simulator.outcome;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One node's error over a run, as the least and the most in each of a fixed number of intervals.
 */
public final class Series {
  public static final int INTERVALS = 1000;

  private final String node;
  private final String meaning;
  private final long limitNs;
  private final long startNs;
  private final long intervalNs;
  private final long[] least = new long[INTERVALS];
  private final long[] most = new long[INTERVALS];

  /** An interval with samples in it. Its start counts from the start of the run. */
  public record Point(long atNs, long leastNs, long mostNs) {}

  Series(String node, String meaning, long limitNs, long startNs, long lengthNs) {
    this.node = node;
    this.meaning = meaning;
    this.limitNs = limitNs;
    this.startNs = startNs;
    this.intervalNs = Math.max(1, (lengthNs + INTERVALS - 1) / INTERVALS);
    Arrays.fill(least, Long.MAX_VALUE);
    Arrays.fill(most, Long.MIN_VALUE);
  }

  /** Takes the error at an instant of the timeline. */
  public void sample(long nowNs, long errorNs) {
    int interval = (int) Math.min(INTERVALS - 1, (nowNs - startNs) / intervalNs);
    least[interval] = Math.min(least[interval], errorNs);
    most[interval] = Math.max(most[interval], errorNs);
  }

  /** Unique in a run, and made of lower-case letters, digits and underscores. */
  public String node() {
    return node;
  }

  /** A sentence on what the error is measured against, and when the limit applies. */
  public String meaning() {
    return meaning;
  }

  public long limitNs() {
    return limitNs;
  }

  public long intervalNs() {
    return intervalNs;
  }

  public List<Point> points() {
    return IntStream.range(0, INTERVALS)
        .filter(interval -> least[interval] <= most[interval])
        .mapToObj(interval -> new Point(interval * intervalNs, least[interval], most[interval]))
        .toList();
  }
}
