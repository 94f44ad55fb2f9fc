/**
 * A remote terminal that can give the time back: its generated core, tied to a clock and the bus.
 */
@NullMarked
package dev.tickproof.flight.terminal;

import org.jspecify.annotations.NullMarked;
