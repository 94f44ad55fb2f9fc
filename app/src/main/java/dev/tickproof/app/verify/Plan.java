package dev.tickproof.app.verify;

import dev.tickproof.app.evidence.Assumption;
import dev.tickproof.app.protocol.Protocol;
import dev.tickproof.checker.catalogue.Catalogue;
import dev.tickproof.checker.catalogue.HazardEntry;
import dev.tickproof.checker.catalogue.RequirementEntry;
import dev.tickproof.mission.Mission;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Which requirements a request selects, and the tasks that they call for. */
final class Plan {
  private final Mission mission;
  private final List<Protocol> protocols;
  private final List<RequirementEntry> selected;
  private final List<Task> tasks = new ArrayList<>();
  private final List<HazardSearch> hazards = new ArrayList<>();
  private final Set<Assumption> assumptions = new LinkedHashSet<>();

  Plan(Tools tools, Catalogue catalogue, List<Protocol> protocols, Verifier.Request request)
      throws UnknownRequirementException {
    this.mission = request.mission();
    this.protocols = protocols;
    this.selected = select(catalogue.requirements(), request.only());
    List<Task> quick = new ArrayList<>();
    for (Protocol protocol : protocols) {
      List<RequirementEntry> applicable =
          selected.stream().filter(each -> applies(protocol, each)).toList();
      if (!applicable.isEmpty()) {
        protocol.models(mission, tools.depth()).stream()
            .map(model -> new ModelChecking(tools, protocol, model, applicable))
            .filter(ModelChecking::hasWork)
            .forEach(tasks::add);
        quick.add(new TraceChecking(tools, protocol, mission, applicable));
        assumptions.addAll(protocol.assumptions(mission));
      }
    }
    for (HazardEntry hazard : catalogue.hazards()) {
      protocols.stream()
          .filter(
              protocol -> protocol.propertiesModule().equals(hazard.shownBy().operator().module()))
          .filter(
              protocol ->
                  selected.stream()
                      .anyMatch(
                          each -> hazard.breaks().contains(each.id()) && applies(protocol, each)))
          .forEach(protocol -> hazards.add(new HazardSearch(tools, protocol, mission, hazard)));
    }
    tasks.addAll(quick);
    tasks.addAll(hazards);
  }

  private static List<RequirementEntry> select(List<RequirementEntry> all, List<String> only)
      throws UnknownRequirementException {
    Set<String> known = new LinkedHashSet<>();
    all.forEach(each -> known.addAll(List.of(each.family(), each.id())));
    List<String> unknown = only.stream().filter(name -> !known.contains(name)).toList();
    if (!unknown.isEmpty()) {
      throw new UnknownRequirementException(unknown, known);
    }
    return all.stream()
        .filter(each -> only.isEmpty() || only.contains(each.id()) || only.contains(each.family()))
        .toList();
  }

  private boolean applies(Protocol protocol, RequirementEntry requirement) {
    return requirement.isStatedIn(protocol.propertiesModule())
        && protocol.whyNotApplicable(mission, requirement.id()).isEmpty();
  }

  /** The modules whose statement of the requirement applies to the mission. */
  List<String> modulesFor(RequirementEntry requirement) {
    return protocols.stream()
        .filter(protocol -> applies(protocol, requirement))
        .map(Protocol::propertiesModule)
        .toList();
  }

  /** Empty if some protocol applies, and also if none states it: that is no excuse. */
  Optional<String> whyNotApplicable(RequirementEntry requirement) {
    return protocols.stream()
        .filter(protocol -> requirement.isStatedIn(protocol.propertiesModule()))
        .flatMap(protocol -> protocol.whyNotApplicable(mission, requirement.id()).stream())
        .findFirst()
        .filter(reason -> modulesFor(requirement).isEmpty());
  }

  List<RequirementEntry> selected() {
    return selected;
  }

  /** The long ones first, so that the cores end together. */
  List<Task> tasks() {
    return tasks;
  }

  List<HazardSearch> hazards() {
    return hazards;
  }

  List<Assumption> assumptions() {
    return List.copyOf(assumptions);
  }
}
