package dev.tickproof.app.platform;

import dev.tickproof.app.evidence.Step;
import dev.tickproof.checker.tlc.Trace;
import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.conformance.platform.BusMessage;
import dev.tickproof.conformance.values.SpecValues;
import dev.tickproof.flight.core.Time;
import dev.tickproof.flight.wire.AnswerCodec;
import dev.tickproof.flight.wire.TimeCodec;
import dev.tickproof.mission.Durations;
import dev.tickproof.mission.Mission;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the states of PlatformSystem.tla into the rows of a sequence diagram. */
final class PlatformRows {
  private static final String CTU = "CTU";
  private static final String GROUND = "ground";

  private final TerminalNames names;
  private final Duration tick;
  private final long ticksPerSecond;
  private Duration time = Duration.ZERO;

  PlatformRows(Mission mission) {
    this.names = new TerminalNames(mission);
    this.tick = mission.clock().tick();
    this.ticksPerSecond = mission.clock().ticksPerSecond();
  }

  List<String> participants() {
    return Stream.concat(Stream.of(GROUND, CTU), names.all().stream()).toList();
  }

  List<List<Step>> of(Trace trace) {
    List<List<Step>> rows = new ArrayList<>();
    for (int i = 0; i < trace.steps().size(); i++) {
      TlaValue state = trace.steps().get(i).state();
      time = time.plus(SpecValues.asDuration(state.field("io").field("elapsed")));
      rows.add(i == 0 ? List.of() : rows(trace.steps().get(i - 1).state(), state));
    }
    return rows;
  }

  private List<Step> rows(TlaValue before, TlaValue state) {
    TlaValue io = state.field("io");
    String terminal = names.of(io.field("address"));
    List<Step> rows = new ArrayList<>();
    switch (io.field("event").asString()) {
      case "boot" -> rows.add(Step.note(time, CTU, "starts, with its clock at 0"));
      case "reset" -> rows.add(Step.fault(time, CTU, "reset or switchover"));
      case "wait" -> rows.add(Step.note(time, CTU, "Td is over"));
      case "refresh" -> rows.add(Step.note(time, CTU, "the refresh is due"));
      case "period" -> rows.add(Step.note(time, CTU, "the GPS exchange is due"));
      case "central", "uniform" ->
          rows.add(Step.note(time, CTU, "reaches the second that it waited for"));
      case "signal" ->
          rows.add(
              Step.fault(
                  time,
                  CTU,
                  state.field("board").field("signal").asBoolean()
                      ? "the stable signal is back"
                      : "the stable signal fails"));
      case "telecommand" -> {
        List<Integer> bytes = SpecValues.asWords(lastCall(io).field("input").field("bytes"));
        rows.add(
            Step.message(time, GROUND, CTU, Telecommands.label(bytes, tick))
                .withDetail(Telecommands.hex(bytes)));
      }
      case "loseTime" -> rows.add(Step.fault(time, terminal, "loses its time"));
      case "regainTime" -> rows.add(Step.note(time, terminal, "finds its time again"));
      case "compute" ->
          rows.add(
              Step.note(time, terminal, "works out the difference")
                  .withDetail("its clock is " + off(PlatformSentences.sourceOffset(io))));
      case "message" -> rows.addAll(message(before.field("message"), io, terminal));
      default -> {}
    }
    if (!io.field("calls").asList().isEmpty()) {
      rows.addAll(consequences(state, lastCall(io).field("outputs").asList()));
    }
    return rows;
  }

  private List<Step> message(TlaValue message, TlaValue io, String terminal) {
    List<Integer> sent = SpecValues.asWords(message.field("words"));
    List<Integer> response = SpecValues.asWords(lastCall(io).field("input").field("words"));
    BusMessage kind = BusMessage.of(sent.get(0));
    String fate = io.field("fate").asString();
    String label = kind.label() + ", bus " + message.field("bus").asString();
    List<Step> rows = new ArrayList<>();
    if (kind.isRead() && fate.equals("delivered")) {
      rows.add(Step.message(time, CTU, terminal, label).withDetail(hex(sent)));
      rows.add(Step.message(time, terminal, CTU, data(kind, response)).withDetail(hex(response)));
    } else if (fate.equals("lost") || (fate.equals("corrupted") && !kind.isRead())) {
      rows.add(Step.lostMessage(time, CTU, terminal, label + ": " + fate).withDetail(hex(sent)));
    } else {
      rows.add(Step.message(time, CTU, terminal, label).withDetail(hex(sent)));
      switch (fate) {
        case "busy" ->
            rows.add(Step.message(time, terminal, CTU, "busy").withDetail(hex(response)));
        case "responseLost" -> rows.add(Step.lostMessage(time, terminal, CTU, "response lost"));
        case "corrupted" -> rows.add(Step.lostMessage(time, terminal, CTU, "response corrupted"));
        default -> {}
      }
    }
    if (kind == BusMessage.UPDATE && (fate.equals("delivered") || fate.equals("responseLost"))) {
      rows.add(
          Step.note(time, terminal, "adopts the time")
              .withDetail("its clock is " + off(SpecValues.asDuration(io.field("sourceError")))));
    }
    return rows;
  }

  private String data(BusMessage kind, List<Integer> response) {
    if (kind == BusMessage.POLL) {
      return response.get(response.size() - 1) == 0 ? "nothing yet" : "service request";
    }
    Time value = TimeCodec.decodeDifference(response);
    boolean valid =
        value.ticks() < ticksPerSecond
            && !AnswerCodec.flaggedInvalid(response.subList(1, response.size()));
    if (kind == BusMessage.READ_SAVED) {
      return valid ? "saved time" : "nothing saved";
    }
    Duration difference = tick.multipliedBy(value.ticks()).plusSeconds(value.seconds());
    return valid ? "difference " + Durations.format(difference) : "no valid answer";
  }

  private List<Step> consequences(TlaValue state, List<TlaValue> outputs) {
    List<Step> rows = new ArrayList<>();
    boolean booting = state.field("io").field("event").asString().equals("boot");
    String clock = "its clock is " + off(SpecValues.asDuration(state.field("ctuError")));
    for (TlaValue output : outputs) {
      String port = output.field("port").asString();
      if (port.equals("setClock") && !booting) {
        rows.add(Step.note(time, CTU, "takes it as a coarse time").withDetail(clock));
      } else if (port.equals("stepClock")) {
        TlaValue by = output.field("by");
        Duration step =
            tick.multipliedBy(by.field("ticks").asLong()).plusSeconds(by.field("seconds").asLong());
        rows.add(Step.note(time, CTU, "adds " + Durations.format(step) + " to its clock"));
      } else if (port.equals("show")) {
        rows.add(shown(output));
      } else if (port.equals("count")
          && !output.field("counter").asString().equals("gpsCorrections")) {
        rows.add(Step.note(time, CTU, "counts it").withDetail(output.field("counter").asString()));
      } else if (port.equals("report") && !booting) {
        String status = output.field("status").asString();
        rows.add(Step.note(time, CTU, "reports its time " + status).withDetail(clock));
      } else if (port.equals("bus")
          && BusMessage.of(output.field("words").asList().get(0).asInt()) == BusMessage.REQUEST) {
        rows.add(Step.note(time, CTU, "takes its time t1, and Td starts"));
      }
    }
    return rows;
  }

  private Step shown(TlaValue output) {
    TlaValue mode = output.field("mode");
    String autonomous = mode.field("autonomous").asBoolean() ? "enabled" : "disabled";
    return Step.note(
            time,
            CTU,
            "autonomous correction is "
                + (output.field("lockedOut").asBoolean() ? "locked out" : autonomous))
        .withDetail(
            Telecommands.uniform(
                mode.field("uniform").asString(), mode.field("interval").asLong()));
  }

  private static TlaValue lastCall(TlaValue io) {
    List<TlaValue> calls = io.field("calls").asList();
    return calls.get(calls.size() - 1);
  }

  private static String off(Duration error) {
    return error.isZero()
        ? "right"
        : Durations.format(error.abs()) + (error.isNegative() ? " behind" : " ahead");
  }

  private static String hex(List<Integer> words) {
    return words.stream()
        .map(word -> String.format(Locale.ROOT, "%04X", word))
        .collect(Collectors.joining(" "));
  }
}
