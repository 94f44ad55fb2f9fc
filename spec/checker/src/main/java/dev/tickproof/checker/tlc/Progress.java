package dev.tickproof.checker.tlc;

/** How many states a run has seen so far. */
public record Progress(long generated, long distinct) {}
