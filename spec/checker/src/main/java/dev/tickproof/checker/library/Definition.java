package dev.tickproof.checker.library;

/**
 * An operator as its module spells it.
 *
 * @param line where the definition starts, counting from 1
 * @param text the definition, from its name to the end of its body
 * @param comment the comment just above it, on one line and without markers; empty if none
 */
public record Definition(String module, String operator, int line, String text, String comment) {}
