package dev.tickproof.mission;

import java.time.Duration;

/**
 * The pulse per second, its labels, and the payloads' time tags.
 *
 * @param address the 1553B address of whichever receiver is on
 * @param labelLatency from a pulse to its label reaching the payload
 * @param maxOutage the longest time without valid labels, settling included
 * @param stabilityPpb how far the payload's rate may move after a calibration
 * @param offerDelay from a pulse to the service request for its label
 * @param busWait the longest that one message of the relay takes, waiting included
 */
public record PulseSpec(
    int address,
    Range labelLatency,
    Duration maxOutage,
    Duration calibrationWindow,
    Duration accuracy,
    long stabilityPpb,
    Range offerDelay,
    Duration pollPeriod,
    Duration busWait) {}
