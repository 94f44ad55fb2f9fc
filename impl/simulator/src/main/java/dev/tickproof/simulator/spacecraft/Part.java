package dev.tickproof.simulator.spacecraft;

import dev.tickproof.mission.ScenarioAction;

/** A part of the spacecraft that has put its first events on the timeline. */
interface Part {
  /** Does what the action means for this part, if anything. */
  void inflict(ScenarioAction action);

  /** The run is over: judges what is still owed. */
  default void finish() {}
}
