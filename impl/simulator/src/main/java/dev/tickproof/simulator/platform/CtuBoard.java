package dev.tickproof.simulator.platform;

import dev.tickproof.flight.core.Oscillator;
import java.util.List;

/** What outlasts a reset of the CTU: its oscillators, the stable signal and the important data. */
final class CtuBoard {
  private final World world;
  private long stablePpb;
  private long internalPpb;
  private boolean signal = true;
  private List<Integer> kept = List.of();

  CtuBoard(World world) {
    this.world = world;
    switchOver();
  }

  /** The backup CTU has oscillators of its own. */
  void switchOver() {
    stablePpb = world.drawDriftPpb();
    internalPpb = world.draws().within(world.platform().ctuDriftPpb());
  }

  long driftPpb(Oscillator oscillator) {
    return oscillator == Oscillator.STABLE ? stablePpb : internalPpb;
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
