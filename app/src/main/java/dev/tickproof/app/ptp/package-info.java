/** PTP on the payload network, as verification sees it. */
@NullMarked
package dev.tickproof.app.ptp;

import org.jspecify.annotations.NullMarked;
