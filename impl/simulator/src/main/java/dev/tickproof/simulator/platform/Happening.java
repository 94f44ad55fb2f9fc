package dev.tickproof.simulator.platform;

import dev.tickproof.flight.core.Bus;
import dev.tickproof.flight.core.Timer;
import java.util.List;
import java.util.OptionalLong;

/** A step of a run, as someone who knows true time sees it. */
public sealed interface Happening {
  /** The CTU's software starts. */
  record Booted() implements Happening {}

  /** A reset or a switchover. */
  record WentDown() implements Happening {}

  /** One of the CTU's timers. */
  record Expired(Timer timer) implements Happening {}

  /**
   * A message ended.
   *
   * @param restoredErrorNs the CTU's error when it began the message, if its time was restored
   * @param response what reached the CTU
   */
  record MessageEnded(
      Bus bus,
      List<Integer> sent,
      long startedNs,
      OptionalLong restoredErrorNs,
      Fate fate,
      List<Integer> response)
      implements Happening {}

  /**
   * A source compared a time code with its clock.
   *
   * @param errorNs its clock minus true time
   * @param ghostNs the same for the good time with which it last agreed
   * @param freeRunNs how long it has gone without that agreement; 0 for a receiver
   */
  record Computed(int address, long errorNs, long ghostNs, long freeRunNs) implements Happening {}

  /** A source lost or regained its time. */
  record Validity(int address, boolean hasTime) implements Happening {}

  /** A telecommand reached the CTU. */
  record Commanded(List<Integer> bytes) implements Happening {}

  /** The stable signal failed or came back. */
  record SignalChanged() implements Happening {}

  /** The run is over. */
  record Ended() implements Happening {}
}
