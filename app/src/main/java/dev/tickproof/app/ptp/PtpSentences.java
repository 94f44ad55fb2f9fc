package dev.tickproof.app.ptp;

import dev.tickproof.checker.catalogue.Property;
import dev.tickproof.checker.tlc.Trace;
import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.mission.Durations;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.PtpSpec;

/** Says in one sentence, with the trace's numbers, how a property of PTP failed. */
final class PtpSentences {
  private PtpSentences() {}

  static String of(Mission mission, Property property, Trace trace) {
    PtpSpec ptp = mission.ptp().orElseThrow();
    TlaValue last = trace.lastState();
    TlaValue number = last.field("io").field("node");
    String node = "The " + PtpRows.name(number);
    String left =
        ", and is left "
            + PtpRows.text(PtpRows.error(last, number.asInt()).abs())
            + " from the source.";
    String causes =
        " ptp.accuracy, "
            + Durations.format(ptp.accuracy())
            + ", with "
            + Durations.format(ptp.asymmetry())
            + " of asymmetry and a period of "
            + Durations.format(ptp.period())
            + ".";
    return switch (property.name()) {
      case "StampsBelongToOneRound" -> node + " applies stamps from different rounds" + left;
      case "NoStepAmongTheStamps" -> node + " applies a round during which a clock stepped" + left;
      case "RoundLeavesHalfTheAsymmetry" ->
          node + " applies a round with more error than the path explains" + left;
      case "ServesOnlyWithTime" -> node + " sends a Sync before it has time.";
      case "ClocksAreAccurate" -> "A synchronised clock gets further from the source than" + causes;
      case "BoundMeetsTheAccuracy" ->
          "Over three hops, and with frames lost in a row, the bound on the error is above"
              + causes;
      case "RoundsFitThePeriod" ->
          "A round takes up to "
              + Durations.format(ptp.roundTime())
              + ", so a period of "
              + Durations.format(ptp.period())
              + " leaves no room to begin it again after each step of the master.";
      default -> property.whenBroken();
    };
  }
}
