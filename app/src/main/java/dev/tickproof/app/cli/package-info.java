/** The command line: arguments in; progress, a summary and an exit status out. */
@NullMarked
package dev.tickproof.app.cli;

import org.jspecify.annotations.NullMarked;
