package dev.tickproof.mission;

import java.time.Duration;

/**
 * How late the shared data reach the network host (INF-1).
 *
 * @param labelLatency of the platform's position, which holds the label of its pulse
 * @param collectLatency of the data that payloads make, until they enter the network
 * @param limit on the delay plus the time error of those
 */
public record SharedDataSpec(
    Range timeCodeLatency,
    Range labelLatency,
    Range attitudeLatency,
    Range collectLatency,
    Duration limit) {}
