package dev.tickproof.simulator.network;

/**
 * What a mission leaves open about one network.
 *
 * @param nodes how long the chain is, counting the source
 * @param downstreamNs the part of the asymmetry that delays frames from a master; the rest delays
 *     those to it
 * @param firstSequence where each node's numbers start
 */
public record NetworkLayout(int nodes, long downstreamNs, boolean twoStep, int firstSequence) {}
