package dev.tickproof.app.pulses;

import dev.tickproof.app.evidence.Step;
import dev.tickproof.checker.tlc.Trace;
import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.conformance.values.SpecValues;
import dev.tickproof.flight.bus1553.CommandWord;
import dev.tickproof.flight.core.PulseLabel;
import dev.tickproof.flight.wire.LabelCodec;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The steps of a trace of PulseSystem.tla, as the rows of a sequence diagram. */
final class PulseRows {
  private static final String RECEIVER = "Receiver";
  private static final String CTU = "CTU";
  private static final String PAYLOAD = "Payload";
  static final List<String> PARTICIPANTS = List.of(RECEIVER, CTU, PAYLOAD);

  private PulseRows() {}

  static List<List<Step>> of(Trace trace) {
    List<List<Step>> rows = new ArrayList<>();
    for (int i = 0; i < trace.steps().size(); i++) {
      rows.add(
          i == 0
              ? List.of()
              : of(trace.steps().get(i - 1).state().field("world"), trace.steps().get(i).state()));
    }
    return rows;
  }

  private static List<Step> of(TlaValue before, TlaValue state) {
    TlaValue io = state.field("io");
    TlaValue world = state.field("world");
    Duration time = instant(world.field("now"));
    List<Step> rows = new ArrayList<>();
    switch (io.field("event").asString()) {
      case "pulse" -> rows.add(Step.message(time, RECEIVER, PAYLOAD, pulse(world.field("latest"))));
      case "offer" -> rows.add(Step.note(time, RECEIVER, "offers the label"));
      case "expiry" -> rows.add(Step.note(time, RECEIVER, "withdraws the label"));
      case "fix" -> rows.add(Step.note(time, RECEIVER, "has a fix, and settles"));
      case "settled" -> rows.add(Step.note(time, RECEIVER, "has settled"));
      case "fixLost" -> rows.add(Step.fault(time, RECEIVER, "loses its fix"));
      case "switchover" -> rows.add(Step.fault(time, RECEIVER, "the other receiver takes over"));
      case "boot" -> rows.add(Step.note(time, CTU, "starts to poll"));
      case "reset" -> rows.add(Step.fault(time, CTU, "resets"));
      case "message" -> rows.add(message(time, SpecValues.asWords(before.field("words")), io));
      case "label" ->
          rows.add(
              Step.note(
                  time,
                  PAYLOAD,
                  "gets " + label(words(io.field("calls").asList().get(0).field("input")))));
      case "garbled" -> rows.add(Step.fault(time, CTU, "sends malformed words"));
      default -> {}
    }
    output(io, "base").ifPresent(base -> rows.add(Step.note(time, PAYLOAD, base(base))));
    output(io, "tag").ifPresent(tag -> rows.add(Step.note(time, PAYLOAD, tag(tag.field("tag")))));
    return rows;
  }

  private static Step message(Duration time, List<Integer> words, TlaValue io) {
    String fate = io.field("fate").asString();
    CommandWord command = CommandWord.decode(words.get(0));
    boolean broadcast = command.equals(LabelCodec.BROADCAST);
    boolean poll = command.equals(LabelCodec.poll(command.address()));
    String what = broadcast ? "broadcasts " + label(words) : poll ? "polls" : "fetches the label";
    String to = broadcast ? PAYLOAD : RECEIVER;
    List<Integer> response = output(io, "respond").map(PulseRows::words).orElse(List.of());
    Step row =
        switch (fate) {
          case "delivered" -> Step.message(time, CTU, to, what);
          case "responseLost" -> Step.message(time, CTU, to, what + "; no response comes");
          default -> Step.lostMessage(time, CTU, to, what + " (" + fate + ")");
        };
    return row.withDetail(hex(words) + (response.isEmpty() ? "" : " → " + hex(response)));
  }

  private static String pulse(TlaValue edge) {
    return edge.field("good").asBoolean()
        ? "pulse of second " + second(edge.field("second"))
        : "bad pulse";
  }

  private static String label(List<Integer> words) {
    return LabelCodec.decode(words)
        .filter(PulseLabel::valid)
        .map(label -> "label " + label.second())
        .orElse("an invalid label");
  }

  private static String base(TlaValue base) {
    TlaValue count = base.field("count");
    return String.format(
        Locale.ROOT,
        "takes the pulse at count %d.%06d s as second %s",
        count.field("seconds").asLong(),
        count.field("micros").asLong(),
        second(base.field("second")));
  }

  private static String tag(TlaValue tag) {
    return String.format(
        Locale.ROOT,
        "tags an event %s.%09d s, %s",
        second(tag.field("seconds")),
        tag.field("nanos").asLong(),
        tag.field("quality").asString());
  }

  /** The first thing that any node put out at this port. */
  static Optional<TlaValue> output(TlaValue io, String port) {
    return io.field("calls").asList().stream()
        .flatMap(call -> call.field("outputs").asList().stream())
        .filter(output -> output.field("port").asString().equals(port))
        .findFirst();
  }

  static Duration instant(TlaValue instant) {
    return Duration.ofSeconds(instant.field("s").asLong(), instant.field("us").asLong() * 1000);
  }

  private static String second(TlaValue signed) {
    return Integer.toUnsignedString(signed.asInt());
  }

  private static List<Integer> words(TlaValue record) {
    return SpecValues.asWords(record.field("words"));
  }

  private static String hex(List<Integer> words) {
    return words.stream()
        .map(word -> String.format(Locale.ROOT, "%04X", word))
        .collect(Collectors.joining(" "));
  }
}
