package dev.tickproof.mission;

import java.time.Duration;
import java.util.List;

/**
 * How the CTU gets its time back after a reset.
 *
 * @param sources the terminals asked for a time difference, in priority order
 * @param stores the terminals that keep important data, in priority order
 * @param waitTime Td, from taking the time to reading the difference
 * @param sendLatency ΔT1, from taking the time to its arrival at the source
 * @param computeLatency ΔT2, from that arrival to the difference being ready
 * @param sendCompensation Δt1, which the CTU adds to the time that it sends
 * @param computeCompensation Δt2, which the source takes off the difference
 * @param accuracy the most error that a successful restore may add
 * @param pollPeriod how often the CTU looks for a service request
 * @param refreshPeriod how often the time is saved, and sent to the sources that follow the CTU
 * @param resetTime how long the CTU is down in a reset or switchover
 */
public record RestoreSpec(
    List<Terminal> sources,
    List<Terminal> stores,
    Duration waitTime,
    Range sendLatency,
    Range computeLatency,
    Duration sendCompensation,
    Duration computeCompensation,
    Duration accuracy,
    AnswerMode answer,
    Duration pollPeriod,
    Duration refreshPeriod,
    Range resetTime) {

  public RestoreSpec {
    sources = List.copyOf(sources);
    stores = List.copyOf(stores);
  }

  /** The same design with another way of handing the answer back. */
  public RestoreSpec withAnswer(AnswerMode mode, Duration period) {
    return new RestoreSpec(
        sources,
        stores,
        waitTime,
        sendLatency,
        computeLatency,
        sendCompensation,
        computeCompensation,
        accuracy,
        mode,
        period,
        refreshPeriod,
        resetTime);
  }
}
