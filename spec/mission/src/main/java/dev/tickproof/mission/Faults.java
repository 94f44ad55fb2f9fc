package dev.tickproof.mission;

/**
 * The faults that the design must survive.
 *
 * @param resets resets and switchovers after power-up
 * @param lostMessages messages to one terminal that may be lost in a row
 * @param lostClocks sources that are without time at once
 */
public record Faults(int resets, int lostMessages, int lostClocks) {}
