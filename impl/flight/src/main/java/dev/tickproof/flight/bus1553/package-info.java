/** MIL-STD-1553B command and status words. A word is an {@code int} from 0 to 65535. */
@NullMarked
package dev.tickproof.flight.bus1553;

import org.jspecify.annotations.NullMarked;
