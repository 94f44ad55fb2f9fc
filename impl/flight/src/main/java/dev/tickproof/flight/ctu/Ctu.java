package dev.tickproof.flight.ctu;

import dev.tickproof.flight.core.Timer;
import java.util.List;

/** What the hardware tells the CTU's software. Calls must not overlap. */
public interface Ctu {
  /** Power-up, or the end of a reset or a switchover. */
  void start();

  void onTimer(Timer timer);

  /** The message under way has ended. The words are the response, or none after a time-out. */
  void onReply(List<Integer> words);
}
