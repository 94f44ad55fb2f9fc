package dev.tickproof.simulator.outcome;

import java.util.OptionalLong;
import java.util.function.LongConsumer;

/**
 * A span or an error that a run measures again and again, at the instants that a requirement names.
 */
public final class Measure {
  private final String id;
  private final String requirement;
  private final String title;
  private final OptionalLong limitNs;
  private final LongConsumer overLimit;
  private long samples;
  private long leastNs = Long.MAX_VALUE;
  private long mostNs = Long.MIN_VALUE;

  Measure(
      String id, String requirement, String title, OptionalLong limitNs, LongConsumer overLimit) {
    this.id = id;
    this.requirement = requirement;
    this.title = title;
    this.limitNs = limitNs;
    this.overLimit = overLimit;
  }

  /** A value whose size is above the limit is a violation of the requirement. */
  public void sample(long valueNs) {
    samples++;
    leastNs = Math.min(leastNs, valueNs);
    mostNs = Math.max(mostNs, valueNs);
    if (limitNs.isPresent() && Math.abs(valueNs) > limitNs.getAsLong()) {
      overLimit.accept(valueNs);
    }
  }

  /** Unique in a run, and made of lower-case letters, digits and underscores. */
  public String id() {
    return id;
  }

  public String requirement() {
    return requirement;
  }

  /** Such as "Error after a GPS correction". */
  public String title() {
    return title;
  }

  public OptionalLong limitNs() {
    return limitNs;
  }

  public long samples() {
    return samples;
  }

  /** This and the two below mean something only if there are samples. */
  public long leastNs() {
    return leastNs;
  }

  public long mostNs() {
    return mostNs;
  }

  public long worstNs() {
    return Math.max(Math.abs(leastNs), Math.abs(mostNs));
  }
}
