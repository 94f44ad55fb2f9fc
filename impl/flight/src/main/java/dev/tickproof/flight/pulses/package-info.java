/** The pulse per second: the receivers' labels, the CTU's relay, and a payload's time tags. */
@NullMarked
package dev.tickproof.flight.pulses;

import org.jspecify.annotations.NullMarked;
