/** Ties restore and recovery to its spec: the mission as constants, the nodes' ports as values. */
@NullMarked
package dev.tickproof.conformance.platform;

import org.jspecify.annotations.NullMarked;
