/** The CTU, its terminals and the two buses between them, running the flight nodes under faults. */
@NullMarked
package dev.tickproof.simulator.platform;

import org.jspecify.annotations.NullMarked;
