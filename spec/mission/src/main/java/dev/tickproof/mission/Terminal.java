package dev.tickproof.mission;

import java.time.Duration;

/**
 * A remote terminal on the 1553B bus.
 *
 * @param name matches {@code [a-z][a-z0-9_]*}
 * @param address 0 to 30
 * @param offset how far its clock may be from the good time, beyond drift and distribution error
 */
public record Terminal(String name, int address, TerminalKind kind, Duration offset) {}
