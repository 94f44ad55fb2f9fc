package dev.tickproof.simulator.platform;

import java.util.List;
import java.util.OptionalLong;

/** Something on the bus. */
interface RemoteTerminal {
  /**
   * Takes a message and returns the response, or no words.
   *
   * @param restoredErrorNs the CTU's error when it began the message, if its time was restored
   */
  List<Integer> receive(List<Integer> words, OptionalLong restoredErrorNs);
}
