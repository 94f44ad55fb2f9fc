package dev.tickproof.app.pulses;

import dev.tickproof.checker.catalogue.Property;
import dev.tickproof.checker.tlc.Trace;
import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.mission.Durations;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.PulseSpec;
import dev.tickproof.mission.Range;
import java.time.Duration;

/** What went wrong in a counterexample, with its numbers where they explain it. */
final class PulseSentences {
  private PulseSentences() {}

  static String of(Mission mission, Property property, Trace trace) {
    if (trace.steps().size() < 2) {
      return property.whenBroken();
    }
    PulseSpec pulses = mission.pulses().orElseThrow();
    TlaValue before = trace.steps().get(trace.steps().size() - 2).state().field("world");
    TlaValue last = trace.lastState();
    Duration now = PulseRows.instant(last.field("world").field("now"));
    return switch (property.name()) {
      case "LabelIsOfferedInTime" ->
          "The receiver offered a label "
              + age(before.field("latest"), now)
              + " after its pulse, where 125 ms is allowed.";
      case "LabelIsBroadcastInTime" ->
          "Nothing failed, yet "
              + age(before.field("latest"), now)
              + " after a pulse its label had not been broadcast: the offer, the poll period and"
              + " three messages must fit into 500 ms and into pps.label_latency.";
      case "LabelArrivesInTime" ->
          "A label reached the payload "
              + age(named(before), now)
              + " after its pulse, where 500 ms is allowed.";
      case "LabelIsPairedWithItsPulse" ->
          "A label came "
              + age(named(before), now)
              + " after its pulse and was paired with another one; "
              + latency(pulses)
              + ".";
      case "TimelyLabelIsPaired" ->
          "A valid label came "
              + age(named(before), now)
              + " after its pulse and could not be paired; "
              + latency(pulses)
              + ".";
      case "GoodTagsAreAccurate" -> inaccurateTag(pulses, last, now);
      default -> property.whenBroken();
    };
  }

  private static String latency(PulseSpec pulses) {
    Range range = pulses.labelLatency();
    Duration spread = range.max().minus(range.min());
    return spread.toSeconds() >= 1
        ? "pps.label_latency varies by "
            + Durations.format(spread)
            + ", so arrival cannot say which pulse a label names"
        : "the payload expects it after "
            + Durations.format(range.min())
            + " to "
            + Durations.format(range.max());
  }

  private static String inaccurateTag(PulseSpec pulses, TlaValue state, Duration now) {
    TlaValue io = state.field("io");
    TlaValue world = state.field("world");
    TlaValue tag = PulseRows.output(io, "tag").orElseThrow().field("tag");
    TlaValue pulse = world.field("good");
    long epoch = pulse.field("second").asLong() - pulse.field("at").field("s").asLong();
    Duration error =
        Duration.ofSeconds(tag.field("seconds").asLong() - epoch, tag.field("nanos").asLong())
            .minus(now.plusNanos(io.field("fineNs").asLong()));
    return "A tag is "
        + Durations.format(error.abs())
        + " off, "
        + Durations.format(now.minusSeconds(world.field("lastPaired").asLong()))
        + " after the last paired pulse, where "
        + Durations.format(pulses.accuracy())
        + " is allowed; the calibration window is "
        + Durations.format(pulses.calibrationWindow())
        + ".";
  }

  private static TlaValue named(TlaValue world) {
    return world.field("flights").asList().get(0).field("pulse");
  }

  private static String age(TlaValue pulse, Duration now) {
    return Durations.format(now.minus(PulseRows.instant(pulse.field("at"))));
  }
}
