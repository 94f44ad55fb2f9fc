package dev.tickproof.checker.tlc;

/**
 * The size of a search, as TLC reports it.
 *
 * @param generated initial states and successors computed, repeats included
 * @param distinct different states found
 * @param depth states on the longest of the shortest paths
 */
public record Statistics(long generated, long distinct, int depth) {}
