package dev.tickproof.simulator.spacecraft;

import dev.tickproof.flight.bus1553.CommandWord;
import dev.tickproof.flight.core.Message;
import dev.tickproof.flight.core.TimeStatus;
import dev.tickproof.flight.core.Timer;
import dev.tickproof.flight.ctu.Telemetry;
import dev.tickproof.simulator.platform.Fate;
import dev.tickproof.simulator.platform.Happening;

/**
 * A step of the platform, with what the monitors need to know of it.
 *
 * @param errorNs the CTU's clock minus true time after the step
 * @param movedNs by how much the step moved that clock
 * @param message the kind of message that ended, or {@code NONE}
 * @param telemetry as it is after the step
 */
record CtuStepSeen(
    long nowNs,
    Happening happening,
    long errorNs,
    long movedNs,
    Message message,
    TimeStatus statusBefore,
    Telemetry telemetry) {

  /** For a step whose message is not {@code NONE}. */
  Happening.MessageEnded ended() {
    return (Happening.MessageEnded) happening;
  }

  int address() {
    return CommandWord.decode(ended().sent().get(0)).address();
  }

  boolean reachesTerminal() {
    return ended().fate() == Fate.DELIVERED || ended().fate() == Fate.RESPONSE_LOST;
  }

  boolean expires(Timer timer) {
    return happening instanceof Happening.Expired expired && expired.timer() == timer;
  }

  boolean endsTheRun() {
    return happening instanceof Happening.WentDown || happening instanceof Happening.Ended;
  }
}
