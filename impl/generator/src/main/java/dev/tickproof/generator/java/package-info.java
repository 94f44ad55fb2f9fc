/** The Java back end: builds JavaParser's syntax tree from the IR, and prints it. */
@NullMarked
package dev.tickproof.generator.java;

import org.jspecify.annotations.NullMarked;
