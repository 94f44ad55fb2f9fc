/** The central computer: its generated core, tied to a clock, timers, the bus and telemetry. */
@NullMarked
package dev.tickproof.flight.ctu;

import org.jspecify.annotations.NullMarked;
