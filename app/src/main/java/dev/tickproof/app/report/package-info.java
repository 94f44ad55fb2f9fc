/** Presents evidence: as {@code evidence.json}, as {@code index.html} and on the terminal. */
@NullMarked
package dev.tickproof.app.report;

import org.jspecify.annotations.NullMarked;
