/** The time protocols' messages as bus words, after Wire.tla. Codecs report; the cores decide. */
@NullMarked
package dev.tickproof.flight.wire;

import org.jspecify.annotations.NullMarked;
