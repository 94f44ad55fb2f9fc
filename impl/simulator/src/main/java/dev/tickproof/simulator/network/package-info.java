/** The simulated payload network: a chain of nodes, their clocks and the fibres between them. */
@NullMarked
package dev.tickproof.simulator.network;

import org.jspecify.annotations.NullMarked;
