package dev.tickproof.app.ptp;

import dev.tickproof.app.evidence.Step;
import dev.tickproof.checker.tlc.Trace;
import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.conformance.ptp.PtpValues;
import dev.tickproof.conformance.values.SpecValues;
import dev.tickproof.flight.core.PtpFrame;
import dev.tickproof.flight.core.PtpMessage;
import dev.tickproof.flight.ptp.FrameCodec;
import dev.tickproof.mission.Durations;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Turns a trace of MCPtp.tla into the rows of a sequence diagram. */
final class PtpRows {
  static final List<String> NODES = List.of("source", "switch", "bridge", "terminal");

  private PtpRows() {}

  static List<List<Step>> of(Trace trace) {
    Duration start = SpecValues.asDuration(trace.steps().get(0).state().field("now"));
    return trace.steps().stream()
        .map(Trace.Step::state)
        .map(state -> rows(state, SpecValues.asDuration(state.field("now")).minus(start)))
        .toList();
  }

  static String name(TlaValue node) {
    return NODES.get(node.asInt() - 1);
  }

  /** A node's clock minus the source's. */
  static Duration error(TlaValue state, int node) {
    List<TlaValue> stations = state.field("stations").asList();
    return SpecValues.asDuration(stations.get(node - 1).field("error"))
        .minus(SpecValues.asDuration(stations.get(0).field("error")));
  }

  /** Exact, unless it is an offset of years. */
  static String text(Duration span) {
    long years = Math.round(span.toDays() / 365.25);
    return years == 0 ? Durations.format(span) : "about " + years + " years";
  }

  private static List<Step> rows(TlaValue state, Duration time) {
    TlaValue io = state.field("io");
    String node = name(io.field("node"));
    List<Step> rows = new ArrayList<>();
    switch (io.field("event").asString()) {
      case "boot" -> rows.add(Step.note(time, node, "starts, with its clock at 1987"));
      case "crash" -> rows.add(Step.fault(time, node, "goes down"));
      case "clockSet" ->
          rows.add(
              Step.note(time, node, "takes up a pulse")
                  .withDetail(text(SpecValues.asDuration(io.field("error"))) + " from true time"));
      case "frame" -> rows.add(arrival(io, time));
      default -> {}
    }
    for (TlaValue call : io.field("calls").asList()) {
      for (TlaValue output : call.field("outputs").asList()) {
        output(state, output, time).ifPresent(rows::add);
      }
    }
    return rows;
  }

  private static Step arrival(TlaValue io, Duration time) {
    String from = name(io.field("from"));
    String to = name(io.field("node"));
    String label = label(frame(io));
    return switch (io.field("fate").asString()) {
      case "lost" -> Step.lostMessage(time, from, to, label);
      case "held" -> Step.fault(time, from, label + " is held up");
      case "mangled" -> Step.message(time, from, to, label + ", malformed");
      case "duplicated" ->
          Step.message(time, from, to, label).withDetail("a copy is still on its way");
      default ->
          Step.message(time, from, to, io.field("stray").asBoolean() ? label + ", late" : label);
    };
  }

  /** Frames show where they arrive. Only a Sync that should not have left is worth a row before. */
  private static Optional<Step> output(TlaValue state, TlaValue output, Duration time) {
    TlaValue number = state.field("io").field("node");
    String node = name(number);
    boolean timed =
        state.field("stations").asList().get(number.asInt() - 1).field("timed").asBoolean();
    return switch (output.field("port").asString()) {
      case "send" ->
          !timed && frame(output).message() == PtpMessage.SYNC
              ? Optional.of(
                  Step.note(time, node, "sends " + label(frame(output)) + " without time"))
              : Optional.empty();
      case "refused" -> Optional.of(Step.note(time, node, "refuses the frame"));
      case "measured" -> {
        TlaValue round = output.field("round");
        String verb = output.field("applied").asBoolean() ? "removes" : "ignores";
        yield Optional.of(
            Step.note(time, node, verb + " an offset of " + span(round.field("offset")))
                .withDetail(
                    "delay "
                        + span(round.field("delay"))
                        + "; now "
                        + text(error(state, number.asInt()))
                        + " from the source"));
      }
      default -> Optional.empty();
    };
  }

  private static PtpFrame frame(TlaValue holder) {
    return Objects.requireNonNull(FrameCodec.decode(PtpValues.asFrame(holder.field("words"))));
  }

  private static String label(PtpFrame frame) {
    String name =
        switch (frame.message()) {
          case SYNC -> "Sync";
          case FOLLOW_UP -> "Follow_Up";
          case DELAY_REQ -> "Delay_Req";
          case DELAY_RESP -> "Delay_Resp";
        };
    return name + " " + frame.sequence();
  }

  private static String span(TlaValue time) {
    return text(Duration.ofSeconds(time.field("seconds").asLong(), time.field("nanos").asLong()));
  }
}
