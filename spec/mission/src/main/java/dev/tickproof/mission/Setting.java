package dev.tickproof.mission;

/**
 * One key's effective value, as the evidence lists it.
 *
 * @param key the dotted key, such as {@code restore.wait}
 * @param text the value for people, with units
 * @param value the value for JSON, in SI units: a {@code BigDecimal}, an {@code Integer}, a {@code
 *     Boolean}, a {@code String}, a {@code List} of names, or for a range a {@code List} of its two
 *     ends
 */
public record Setting(String key, String text, Object value, Origin origin) {}
