/** The network nodes, held against PtpSystem.tla in both directions. */
@NullMarked
package dev.tickproof.conformance.ptp;

import org.jspecify.annotations.NullMarked;
