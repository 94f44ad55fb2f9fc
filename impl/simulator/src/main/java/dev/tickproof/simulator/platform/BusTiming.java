package dev.tickproof.simulator.platform;

import dev.tickproof.flight.bus1553.CommandWord;
import dev.tickproof.simulator.engine.Draws;
import dev.tickproof.simulator.engine.Timeline;

/**
 * How long a 1553B message takes: its words, and its wait behind other traffic. The time messages
 * have reserved slots, so no wait takes one past the latency that the mission allows it.
 */
final class BusTiming {
  private static final long WORD_NS = 20_000;
  private static final long GAP_NS = 4_000;
  private static final long LEAST_RESPONSE_NS = 4_000;
  private static final long MOST_RESPONSE_NS = 12_000;

  /** Assumed: the share of the time in which the bus carries other messages, of 1 to 32 words. */
  private static final int BACKGROUND_PERCENT = 30;

  private final Timeline timeline;
  private final Draws draws;
  private long takenFromNs = Long.MIN_VALUE;
  private long takenUntilNs = Long.MIN_VALUE;
  private long words;
  private long waits;
  private long overruns;

  BusTiming(Timeline timeline, Draws draws) {
    this.timeline = timeline;
    this.draws = draws;
  }

  /** From now to the end of a message whose latency, software included, lies in this range. */
  long latencyNs(int commandWord, long leastNs, long mostNs) {
    long wireNs = wireNs(CommandWord.decode(commandWord));
    long nowNs = timeline.nowNs();
    long startNs = nowNs + Math.max(draws.between(leastNs, mostNs) - wireNs, backgroundLeftNs());
    if (startNs < takenUntilNs && startNs + wireNs > takenFromNs) {
      startNs = takenUntilNs + GAP_NS;
    }
    if (wireNs > mostNs) {
      overruns++;
    }
    takenUntilNs = Math.min(startNs + wireNs, nowNs + mostNs);
    takenFromNs = takenUntilNs - wireNs;
    return takenUntilNs - nowNs;
  }

  /** A time code has arrived with its last data word, and a read with the terminal's. */
  private long wireNs(CommandWord command) {
    words += 1 + command.dataWords() + (command.isBroadcast() ? 0 : 1);
    return command.transmit()
        ? (2 + command.dataWords()) * WORD_NS + draws.evenly(LEAST_RESPONSE_NS, MOST_RESPONSE_NS)
        : command.wordsSent() * WORD_NS;
  }

  /** Background messages are drawn only when one is in the way, which is all that they change. */
  private long backgroundLeftNs() {
    if (draws.evenly(1, 100) > BACKGROUND_PERCENT) {
      return 0;
    }
    waits++;
    return draws.evenly(0, (2 + draws.evenly(1, 32)) * WORD_NS + MOST_RESPONSE_NS) + GAP_NS;
  }

  long words() {
    return words;
  }

  long waits() {
    return waits;
  }

  /** The messages whose words alone take longer than the mission allows. */
  long overruns() {
    return overruns;
  }
}
