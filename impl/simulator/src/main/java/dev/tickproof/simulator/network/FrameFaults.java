package dev.tickproof.simulator.network;

import dev.tickproof.mission.ScenarioAction;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;

/** Makes the next frames go wrong, on whichever hop they are due. Later orders wait their turn. */
final class FrameFaults implements Supplier<Passage> {
  private final Deque<ScenarioAction.FramesFail> orders = new ArrayDeque<>();
  private Passage passage = Passage.PUNCTUAL;
  private int left;

  void add(ScenarioAction.FramesFail order) {
    orders.add(order);
  }

  @Override
  public Passage get() {
    while (left <= 0) {
      ScenarioAction.FramesFail order = orders.poll();
      if (order == null) {
        return Passage.PUNCTUAL;
      }
      left = order.count();
      passage = new Passage(fate(order.fault()), order.late().toNanos());
    }
    left--;
    return passage;
  }

  private static Passage.Outcome fate(ScenarioAction.FrameFault fault) {
    return switch (fault) {
      case LOST -> Passage.Outcome.LOST;
      case CORRUPTED -> Passage.Outcome.MANGLED;
      case DELAYED -> Passage.Outcome.HELD;
      case DUPLICATED -> Passage.Outcome.DUPLICATED;
    };
  }
}
