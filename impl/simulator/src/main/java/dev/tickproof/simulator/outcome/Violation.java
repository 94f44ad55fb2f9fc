package dev.tickproof.simulator.outcome;

/**
 * The first time that a run broke a requirement, and how often it did in all.
 *
 * @param atNs since the start of the run
 */
public record Violation(String requirement, long atNs, String sentence, long times) {}
