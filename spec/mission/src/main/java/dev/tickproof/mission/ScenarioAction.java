package dev.tickproof.mission;

import java.time.Duration;
import java.util.List;

/**
 * A fault or a command. Terminals go by their names in the mission. Spans are whole microseconds.
 */
public sealed interface ScenarioAction {
  /** The CTU starts again, after {@code restore.reset_time}. */
  record Reset() implements ScenarioAction {}

  /** The other CTU takes over, with its own oscillators. */
  record Switchover() implements ScenarioAction {}

  /** What can go wrong with one 1553B message. */
  enum MessageFault {
    LOST,
    RESPONSE_LOST,
    CORRUPTED,
    BUSY
  }

  /** The CTU's next time messages go wrong. */
  record MessagesFail(MessageFault fault, int count) implements ScenarioAction {}

  /** The two 1553B buses. */
  enum BusName {
    A,
    B
  }

  /** Every message on a bus is lost. */
  record BusFails(BusName bus, Duration lasting) implements ScenarioAction {}

  /** A terminal hears nothing. */
  record Silent(String terminal, Duration lasting) implements ScenarioAction {}

  /** A terminal answers "busy". */
  record Busy(String terminal, Duration lasting) implements ScenarioAction {}

  /** The clock of a source that follows the CTU starts again at 0. */
  record LosesTime(String terminal) implements ScenarioAction {}

  /** The receiver gives neither time nor valid pulses. The span includes its settling. */
  record GpsOutage(Duration lasting) implements ScenarioAction {}

  /** The other receiver comes on, and has settled after the span. */
  record ReceiverSwitchover(Duration lasting) implements ScenarioAction {}

  /** The CTU's stable signal fails. */
  record SignalFails(Duration lasting) implements ScenarioAction {}

  /** The telecommand that enables or disables autonomous correction. */
  record Autonomous(boolean enabled) implements ScenarioAction {}

  /** The telecommand for a forced correction. */
  record Force() implements ScenarioAction {}

  /** The telecommand for a central correction, signed, and rounded to the nearest tick. */
  record Central(Duration by) implements ScenarioAction {}

  /** Which way uniform steps move the clock. */
  enum Direction {
    STOP,
    FASTER,
    SLOWER
  }

  /** The telecommand for uniform correction. The interval is 0 to stop, or else 1 to 65535 s. */
  record Uniform(Direction direction, int intervalSeconds) implements ScenarioAction {}

  /** A telecommand by its bytes, which need not be well formed. */
  record Telecommand(List<Integer> bytes) implements ScenarioAction {
    public Telecommand {
      bytes = List.copyOf(bytes);
    }
  }

  /**
   * The ground disables autonomous correction, and sends the commands that its measurements call
   * for.
   */
  record GroundCorrection() implements ScenarioAction {}

  /** The chain of the payload network. */
  enum NetworkNode {
    SOURCE,
    SWITCH,
    BRIDGE,
    TERMINAL
  }

  /** A network node starts again, after {@code ptp.restart_time}. */
  record NodeRestart(NetworkNode node) implements ScenarioAction {}

  /** The network's source takes up the other pulse: the platform's or the payload GNSS's. */
  record PulseSwitch() implements ScenarioAction {}

  /** What can go wrong with one network frame. */
  enum FrameFault {
    LOST,
    CORRUPTED,
    DELAYED,
    DUPLICATED
  }

  /**
   * The network's next frames go wrong.
   *
   * @param late how much later a delayed frame, or the copy, arrives; zero for the other faults
   */
  record FramesFail(FrameFault fault, int count, Duration late) implements ScenarioAction {}
}
