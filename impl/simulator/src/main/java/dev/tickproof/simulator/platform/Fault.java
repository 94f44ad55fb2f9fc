package dev.tickproof.simulator.platform;

import dev.tickproof.flight.core.Bus;
import java.time.Duration;
import java.util.List;

/** Something that goes wrong, or that the ground does. */
public sealed interface Fault {
  /** The CTU starts again on the same oscillator. */
  record Reset() implements Fault {}

  /** The backup CTU takes over, on its own oscillator. */
  record Switchover() implements Fault {}

  /** The next message to end, among those that no other fault claims, meets this fate. */
  record NextMessage(Fate fate) implements Fault {}

  /** Every message on this bus is lost for a while. */
  record BusFails(Bus bus, Duration lasting) implements Fault {}

  /** A terminal hears nothing for a while. */
  record Silent(int address, Duration lasting) implements Fault {}

  /** A terminal answers "busy" for a while. */
  record Busy(int address, Duration lasting) implements Fault {}

  /** A source loses its time, and its clock starts again at 0. */
  record LosesTime(int address) implements Fault {}

  /** The stable signal fails or, if it has failed, comes back. */
  record SignalChanges() implements Fault {}

  /** A telecommand, well formed or not. It is lost if the CTU is down. */
  record Uplink(List<Integer> bytes) implements Fault {}

  /** A receiver that had lost its time finds it again. */
  record RegainsTime(int address) implements Fault {}
}
