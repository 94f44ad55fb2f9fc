package dev.tickproof.mission;

import static dev.tickproof.mission.Durations.format;
import static dev.tickproof.mission.Fields.BUS;
import static dev.tickproof.mission.Fields.BY;
import static dev.tickproof.mission.Fields.BYTES;
import static dev.tickproof.mission.Fields.COUNT;
import static dev.tickproof.mission.Fields.DIRECTION;
import static dev.tickproof.mission.Fields.ENABLED;
import static dev.tickproof.mission.Fields.EVERY;
import static dev.tickproof.mission.Fields.FOR;
import static dev.tickproof.mission.Fields.FRAME_FAULT;
import static dev.tickproof.mission.Fields.LATE;
import static dev.tickproof.mission.Fields.MESSAGE_FAULT;
import static dev.tickproof.mission.Fields.NODE;
import static dev.tickproof.mission.Fields.TERMINAL;

import dev.tickproof.mission.ScenarioAction.Autonomous;
import dev.tickproof.mission.ScenarioAction.BusFails;
import dev.tickproof.mission.ScenarioAction.Busy;
import dev.tickproof.mission.ScenarioAction.Central;
import dev.tickproof.mission.ScenarioAction.Direction;
import dev.tickproof.mission.ScenarioAction.Force;
import dev.tickproof.mission.ScenarioAction.FramesFail;
import dev.tickproof.mission.ScenarioAction.GpsOutage;
import dev.tickproof.mission.ScenarioAction.GroundCorrection;
import dev.tickproof.mission.ScenarioAction.LosesTime;
import dev.tickproof.mission.ScenarioAction.MessagesFail;
import dev.tickproof.mission.ScenarioAction.NodeRestart;
import dev.tickproof.mission.ScenarioAction.PulseSwitch;
import dev.tickproof.mission.ScenarioAction.ReceiverSwitchover;
import dev.tickproof.mission.ScenarioAction.Reset;
import dev.tickproof.mission.ScenarioAction.SignalFails;
import dev.tickproof.mission.ScenarioAction.Silent;
import dev.tickproof.mission.ScenarioAction.Switchover;
import dev.tickproof.mission.ScenarioAction.Telecommand;
import dev.tickproof.mission.ScenarioAction.Uniform;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The table of actions: the one place that the reader, the writer and the reports draw on. */
public final class ScenarioActions {
  static final List<ActionForm<?>> FORMS =
      List.of(
          form("reset", Reset.class, Target.CTU, in -> new Reset(), it -> "The CTU resets"),
          form(
              "switchover",
              Switchover.class,
              Target.CTU,
              in -> new Switchover(),
              it -> "The other CTU takes over"),
          form(
                  "messages_fail",
                  MessagesFail.class,
                  Target.CTU,
                  in -> new MessagesFail(in.get(MESSAGE_FAULT), in.get(COUNT)),
                  it -> next(it.count(), "time message") + ": " + words(it.fault()))
              .with(MESSAGE_FAULT, MessagesFail::fault)
              .with(COUNT, MessagesFail::count),
          form(
                  "bus_fails",
                  BusFails.class,
                  Target.CTU,
                  in -> new BusFails(in.get(BUS), in.get(FOR)),
                  it -> "Bus " + it.bus() + " fails for " + format(it.lasting()))
              .with(BUS, BusFails::bus)
              .with(FOR, BusFails::lasting),
          form(
                  "silent",
                  Silent.class,
                  Target.CTU,
                  in -> new Silent(terminal(in), in.get(FOR)),
                  it -> "Terminal " + it.terminal() + " hears nothing for " + format(it.lasting()))
              .with(TERMINAL, Silent::terminal)
              .with(FOR, Silent::lasting),
          form(
                  "busy",
                  Busy.class,
                  Target.CTU,
                  in -> new Busy(terminal(in), in.get(FOR)),
                  it -> "Terminal " + it.terminal() + " is busy for " + format(it.lasting()))
              .with(TERMINAL, Busy::terminal)
              .with(FOR, Busy::lasting),
          form(
                  "loses_time",
                  LosesTime.class,
                  Target.CTU,
                  in -> new LosesTime(terminal(in)),
                  it -> "Terminal " + it.terminal() + " loses its time")
              .with(TERMINAL, LosesTime::terminal),
          form(
                  "gps_outage",
                  GpsOutage.class,
                  Target.RECEIVER,
                  in -> new GpsOutage(in.get(FOR)),
                  it -> "GPS is out for " + format(it.lasting()))
              .with(FOR, GpsOutage::lasting),
          form(
                  "receiver_switchover",
                  ReceiverSwitchover.class,
                  Target.RECEIVER,
                  in -> new ReceiverSwitchover(in.get(FOR)),
                  it -> "The other receiver comes on, and settles for " + format(it.lasting()))
              .with(FOR, ReceiverSwitchover::lasting),
          form(
                  "signal_fails",
                  SignalFails.class,
                  Target.SIGNAL,
                  in -> new SignalFails(in.get(FOR)),
                  it -> "The stable signal fails for " + format(it.lasting()))
              .with(FOR, SignalFails::lasting),
          form(
                  "autonomous",
                  Autonomous.class,
                  Target.CORRECTION,
                  in -> new Autonomous(in.get(ENABLED)),
                  it -> (it.enabled() ? "Enable" : "Disable") + " autonomous correction")
              .with(ENABLED, Autonomous::enabled),
          form(
              "force",
              Force.class,
              Target.CORRECTION,
              in -> new Force(),
              it -> "Force a GPS correction"),
          form(
                  "central",
                  Central.class,
                  Target.CORRECTION,
                  in -> new Central(in.get(BY)),
                  it -> "Correct centrally by " + format(it.by()))
              .with(BY, Central::by),
          form(
                  "uniform",
                  Uniform.class,
                  Target.CORRECTION,
                  in -> new Uniform(in.get(DIRECTION), Math.toIntExact(in.get(EVERY).toSeconds())),
                  it ->
                      it.direction() == Direction.STOP
                          ? "Stop uniform correction"
                          : "Correct uniformly: "
                              + words(it.direction())
                              + ", every "
                              + it.intervalSeconds()
                              + " s")
              .with(DIRECTION, Uniform::direction)
              .with(EVERY, it -> Duration.ofSeconds(it.intervalSeconds())),
          form(
                  "telecommand",
                  Telecommand.class,
                  Target.CORRECTION,
                  in -> new Telecommand(in.get(BYTES)),
                  it -> "Send the telecommand [" + BYTES.syntax().show(it.bytes()) + "]")
              .with(BYTES, Telecommand::bytes),
          form(
              "ground_correction",
              GroundCorrection.class,
              Target.CORRECTION,
              in -> new GroundCorrection(),
              it -> "The ground corrects the clock from its measurements"),
          form(
                  "node_restart",
                  NodeRestart.class,
                  Target.NETWORK,
                  in -> new NodeRestart(in.get(NODE)),
                  it -> "The network's " + words(it.node()) + " restarts")
              .with(NODE, NodeRestart::node),
          form(
              "pulse_switch",
              PulseSwitch.class,
              Target.NETWORK,
              in -> new PulseSwitch(),
              it -> "The network's source takes up the other pulse"),
          form(
                  "frames_fail",
                  FramesFail.class,
                  Target.NETWORK,
                  in -> new FramesFail(in.get(FRAME_FAULT), in.get(COUNT), in.get(LATE)),
                  it ->
                      next(it.count(), "network frame")
                          + ": "
                          + words(it.fault())
                          + (it.late().isZero() ? "" : ", " + format(it.late()) + " late"))
              .with(FRAME_FAULT, FramesFail::fault)
              .with(COUNT, FramesFail::count)
              .with(LATE, FramesFail::late));

  private ScenarioActions() {}

  /** Its name in a file, such as {@code gps_outage}. */
  public static String name(ScenarioAction action) {
    return formOf(action).name();
  }

  /** Such as "Bus A fails for 30 s". */
  public static String sentence(ScenarioAction action) {
    return formOf(action).sentence(action);
  }

  /** Zero for an action of an instant. */
  public static Duration lasting(ScenarioAction action) {
    return formOf(action).lasting(action);
  }

  /** Whether the ground does it. All else is a fault. */
  public static boolean isCommand(ScenarioAction action) {
    return formOf(action).target() == Target.CORRECTION;
  }

  public static boolean isOnNetwork(ScenarioAction action) {
    return formOf(action).target() == Target.NETWORK;
  }

  static ActionForm<?> formOf(ScenarioAction action) {
    return FORMS.stream().filter(form -> form.type().isInstance(action)).findFirst().orElseThrow();
  }

  /** The mission's reader puts names in lower case too. */
  static String terminal(Entries event) {
    return event.get(TERMINAL).toLowerCase(Locale.ROOT);
  }

  private static <A extends ScenarioAction> ActionForm<A> form(
      String name,
      Class<A> type,
      Target target,
      Function<Entries, A> build,
      Function<A, String> wording) {
    return new ActionForm<>(name, type, target, build, wording, List.of());
  }

  private static String next(int count, String thing) {
    return "The next " + (count == 1 ? thing : count + " " + thing + "s");
  }

  private static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
