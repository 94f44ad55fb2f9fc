package dev.tickproof.simulator.pulses;

import dev.tickproof.flight.pulses.LabelSource;
import dev.tickproof.simulator.platform.Fate;

/** Is told of each step once the nodes have dealt with it. */
public interface PulseObserver {
  PulseObserver NONE = new PulseObserver() {};

  /** The steps that are neither a receiver's signal nor the end of a message. */
  enum Event {
    PULSE,
    BOOT,
    TIMER,
    RESET,
    LABEL,
    TAG
  }

  default void after(Event event) {}

  default void after(LabelSource.Signal signal) {}

  default void afterMessage(Fate fate, boolean answerReady) {}
}
