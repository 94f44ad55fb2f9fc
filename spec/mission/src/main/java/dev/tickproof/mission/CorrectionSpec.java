package dev.tickproof.mission;

import java.time.Duration;

/**
 * How GPS and the ground correct the CTU's clock.
 *
 * @param period between exchanges with the receiver
 * @param threshold an autonomous correction must be smaller
 * @param accuracy a GPS correction must leave less error
 * @param centralAccuracy a central correction must leave less error
 * @param groundError how far the ground's measurement may be off
 * @param commandDelay the longest time from that measurement to the command's arrival
 */
public record CorrectionSpec(
    Duration period,
    Duration periodTolerance,
    Duration threshold,
    Duration accuracy,
    Duration centralAccuracy,
    Duration groundError,
    Duration commandDelay) {}
