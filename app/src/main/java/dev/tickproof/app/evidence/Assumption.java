package dev.tickproof.app.evidence;

/** Something taken for granted. The verdicts say nothing of a world in which it is false. */
public record Assumption(String name, String text) {}
