package dev.tickproof.app.platform;

import dev.tickproof.checker.catalogue.Property;
import dev.tickproof.checker.tlc.Trace;
import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.conformance.values.SpecValues;
import dev.tickproof.mission.Durations;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.PlatformSpec;
import dev.tickproof.mission.RestoreSpec;
import java.time.Duration;

/** Says what went wrong, with the numbers of the trace where they tell the user what to change. */
final class PlatformSentences {
  private PlatformSentences() {}

  static String of(Mission mission, Property property, Trace trace) {
    if (trace.steps().size() < 2) {
      return property.whenBroken();
    }
    RestoreSpec restore = PlatformSpec.of(mission).restore();
    TlaValue last = trace.lastState();
    TlaValue before = trace.steps().get(trace.steps().size() - 2).state();
    TlaValue exchange = before.field("exchange");
    String source = new TerminalNames(mission).of(exchange.field("address"));
    Duration error = span(last, "ctuError").minus(span(exchange, "ghost"));
    String wrong = Durations.format(error.abs()) + " off the good time";
    return switch (property.name()) {
      case "AnswerIsReadyWhenRead", "SucceedsWithoutFaults", "AHealthyReceiverGivesADifference" ->
          exchange.field("stage").asString().equals("answered")
              ? property.whenBroken()
              : tooEarly(
                  restore, source, span(exchange, "age").plus(span(last.field("io"), "elapsed")));
      case "RestoreIsAccurate" ->
          "The restore from "
              + source
              + " reported success "
              + wrong
              + ", but restore.accuracy is "
              + Durations.format(restore.accuracy())
              + cause(exchange, source)
              + ".";
      case "NoRestoreFromAnOverwrittenClock" ->
          "The CTU overwrote the clock of "
              + source
              + " with unrestored time, then restored from it"
              + " and reported success "
              + wrong
              + ".";
      case "NoRestoreFromALostClock" ->
          "The CTU took an answer from "
              + source
              + ", which had lost its own time, and reported"
              + " success "
              + wrong
              + ".";
      case "NoAnswerToALostRequest" ->
          "The request to "
              + source
              + " never arrived, so the CTU applied the answer to an earlier"
              + " one and ended up "
              + wrong
              + ".";
      case "GpsCorrectionIsAccurate" ->
          "A GPS correction left the clock "
              + Durations.format(error.abs())
              + " off, but correction.accuracy is "
              + Durations.format(PlatformSpec.of(mission).correction().accuracy())
              + causeOfCorrection(before, source)
              + ".";
      case "BroadcastNamesItsLastBit" ->
          "A broadcast code was "
              + Durations.format(
                  span(last.field("io"), "sourceError")
                      .minus(span(before.field("message"), "error"))
                      .abs())
              + " from the CTU's time at its last bit, but distribution.accuracy is "
              + Durations.format(PlatformSpec.of(mission).distribution().accuracy())
              + ".";
      default -> property.whenBroken();
    };
  }

  private static String causeOfCorrection(TlaValue before, String source) {
    TlaValue gps = before.field("gps");
    return gps.field("voided").asBoolean() || !span(gps, "moved").isZero()
        ? ": a ground correction fell inside the exchange"
        : cause(before.field("exchange"), source);
  }

  /** How far a computing source's clock is from the good time. */
  static Duration sourceOffset(TlaValue sample) {
    return span(sample, "sourceError").minus(span(sample, "ghost"));
  }

  private static String tooEarly(RestoreSpec restore, String source, Duration readAfter) {
    Duration worst = restore.sendLatency().max().plus(restore.computeLatency().max());
    return "Td is "
        + Durations.format(restore.waitTime())
        + (restore.waitTime().compareTo(worst) > 0 ? " and can end a tick early" : "")
        + ", but ΔT1 + ΔT2 can reach "
        + Durations.format(worst)
        + ": the CTU read "
        + source
        + " after "
        + Durations.format(readAfter)
        + ", before the answer was ready.";
  }

  private static String cause(TlaValue exchange, String source) {
    if (!exchange.field("stage").asString().equals("answered")) {
      return ": the answer was to an earlier request";
    }
    return switch (exchange.field("origin").asString()) {
      case "lost" -> ": " + source + " had lost its own time";
      case "unrestored" -> ": " + source + " had been given unrestored time";
      default ->
          ": "
              + Durations.format(sourceOffset(exchange).abs())
              + " is the source's own offset and drift,"
              + " and the rest is latency and ticks";
    };
  }

  private static Duration span(TlaValue record, String field) {
    return SpecValues.asDuration(record.field(field));
  }
}
