package dev.tickproof.app.restore;

import dev.tickproof.app.evidence.Assumption;
import dev.tickproof.app.evidence.Check;
import dev.tickproof.app.protocol.Depth;
import dev.tickproof.app.protocol.Model;
import dev.tickproof.app.protocol.Protocol;
import dev.tickproof.app.protocol.Story;
import dev.tickproof.checker.catalogue.Property;
import dev.tickproof.checker.tlc.Trace;
import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.conformance.replay.Rig;
import dev.tickproof.conformance.restore.RestoreRig;
import dev.tickproof.conformance.restore.RestoreRuns;
import dev.tickproof.conformance.trace.TraceSuite;
import dev.tickproof.conformance.values.SpecValues;
import dev.tickproof.mission.Durations;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** RES-1 to RES-6 and REC-1 to REC-7. */
public final class RestoreProtocol implements Protocol {
  @Override
  public String id() {
    return "restore";
  }

  @Override
  public String propertiesModule() {
    return "RestoreProperties";
  }

  @Override
  public Optional<String> whyNotApplicable(Mission mission, String requirement) {
    if (mission.restore().isEmpty()) {
      return Optional.of("The mission has no restore section.");
    }
    return requirement.equals("REC-1") && mission.restore().get().stores().isEmpty()
        ? Optional.of("The mission keeps no important data: restore.stores is empty.")
        : Optional.empty();
  }

  @Override
  public List<Model> models(Mission mission, Depth depth) {
    return RestoreModels.of(mission, depth);
  }

  @Override
  public Model hazardModel(Mission mission, String hazard) {
    return RestoreModels.forHazard(mission, hazard);
  }

  @Override
  public Supplier<Rig> rigs(Mission mission) {
    return RestoreRig.of(mission);
  }

  @Override
  public TraceSuite runs(Mission mission, Depth depth) {
    return depth == Depth.DEEP
        ? RestoreRuns.suite(mission, 400, 24)
        : RestoreRuns.suite(mission, 40, 4);
  }

  @Override
  public Story tell(Model model, Property property, Trace trace) {
    RestoreRows rows = new RestoreRows(model.mission());
    return new Story(
        RestoreSentences.of(model.mission(), property, trace), rows.participants(), rows.of(trace));
  }

  @Override
  public List<Check.Bound> derivedBounds(Mission mission, TlaValue figures) {
    List<Check.Bound> bounds = new ArrayList<>();
    TlaValue wait = figures.field("wait");
    bounds.add(
        new Check.Bound(
            "Td in true time", text(wait.field("min")) + " to " + text(wait.field("max"))));
    bounds.add(new Check.Bound("longest restore (RES-3)", text(figures.field("restoreBound"))));
    bounds.add(
        new Check.Bound(
            "error beyond Δ1 + Δ2 (REC-4)", "±" + text(figures.field("recoverySlack"))));
    List<Terminal> sources = mission.restore().orElseThrow().sources();
    for (int i = 0; i < sources.size(); i++) {
      bounds.add(
          new Check.Bound(
              sources.get(i).name() + " from the good time",
              "±"
                  + text(figures.field("tolerance").asList().get(i))
                  + ", after up to "
                  + text(figures.field("holdover"))
                  + " without an update"));
    }
    return bounds;
  }

  @Override
  public List<Assumption> assumptions(Mission mission) {
    return List.of(
        new Assumption(
            "CorruptionIsDetected",
            "Parity, the word count or a CRC finds every damaged message. The formats have no"
                + " checksum of their own."),
        new Assumption(
            "ColdStart",
            "A reset or a switchover leaves nothing in the CTU's memory and cuts off the message on"
                + " the bus. The sources have good time at power-up."),
        new Assumption(
            "SourcesKeepGoodTime",
            "A source misses at most "
                + mission.faults().lostMessages()
                + " updates in a row (faults.lost_messages) and is read within one reset of the"
                + " next, so only its offset, its update and drift separate it from the good time."
                + " A receiver is taken to agree with the CTU as often as a follower is updated."
                + " RES-5 alone needs this. It bounds each restore by itself: the errors of"
                + " successive restores can add up."),
        new Assumption(
            "MessagesEndInTime",
            "Every message of the time protocols ends, or times out, within the largest"
                + " restore.send_latency. A read may sample the terminal at once."));
  }

  private static String text(TlaValue duration) {
    return Durations.format(SpecValues.asDuration(duration));
  }
}
