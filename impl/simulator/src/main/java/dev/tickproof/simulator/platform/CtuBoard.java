package dev.tickproof.simulator.platform;

import dev.tickproof.flight.core.Oscillator;
import dev.tickproof.simulator.engine.Crystal;
import java.util.List;

/** What outlasts a reset: both CTUs' oscillators, the stable signal and the important data. */
final class CtuBoard {
  private final Crystal stable;
  private Crystal internal;
  private Crystal internalOfTheOther;
  private boolean signal = true;
  private List<Integer> kept = List.of();

  CtuBoard(World world) {
    long internalPpb = world.platform().ctuDriftPpb();
    stable = world.crystal(world.mission().clock().driftPpb());
    internal = world.crystal(internalPpb);
    internalOfTheOther = world.crystal(internalPpb);
  }

  /** The stable unit feeds both CTUs, but each has its own internal oscillator. */
  void switchOver() {
    Crystal other = internalOfTheOther;
    internalOfTheOther = internal;
    internal = other;
  }

  long ratePpt(Oscillator oscillator) {
    return (oscillator == Oscillator.STABLE ? stable : internal).ratePpt();
  }

  boolean hasSignal() {
    return signal;
  }

  void toggleSignal() {
    signal = !signal;
  }

  List<Integer> kept() {
    return kept;
  }

  void keep(List<Integer> bytes) {
    kept = bytes;
  }
}
