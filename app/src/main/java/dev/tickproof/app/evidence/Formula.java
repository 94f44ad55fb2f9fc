package dev.tickproof.app.evidence;

/**
 * A TLA+ definition that states a requirement.
 *
 * @param module the module's name, without {@code .tla}
 * @param text the definition as its source has it
 */
public record Formula(String name, String module, int line, String text) {}
