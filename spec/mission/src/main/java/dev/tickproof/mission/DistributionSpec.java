package dev.tickproof.mission;

import java.time.Duration;

/**
 * How the CTU broadcasts its time.
 *
 * @param latency from taking the time to the last bit of the code
 * @param compensation what the CTU adds to the time that it broadcasts
 * @param accuracy how far a code may be from the CTU's time at its last bit
 * @param backupDriftPpb the bound on the rate error of the internal oscillator
 */
public record DistributionSpec(
    Duration period,
    Duration periodTolerance,
    Range latency,
    Duration compensation,
    Duration accuracy,
    long backupDriftPpb) {}
