package dev.tickproof.checker.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A requirement as the catalogue states it.
 *
 * @param ours what we add where the paper is silent, or where we depart from it
 * @param premises kinds of step that must occur, or the properties have examined nothing
 */
public record RequirementEntry(
    String id,
    String title,
    String text,
    String paper,
    String section,
    Optional<String> ours,
    List<Operator> premises,
    List<Property> properties) {

  public RequirementEntry {
    premises = List.copyOf(premises);
    properties = List.copyOf(properties);
  }

  /** {@code REC} for {@code REC-3}. */
  public String family() {
    return id.substring(0, id.indexOf('-'));
  }

  /** Its properties of these kinds that a module defines. */
  public List<Property> propertiesIn(String module, Set<Property.Kind> kinds) {
    return properties.stream()
        .filter(each -> each.operator().module().equals(module) && kinds.contains(each.kind()))
        .toList();
  }

  public List<Operator> premisesIn(String module) {
    return premises.stream().filter(premise -> premise.module().equals(module)).toList();
  }

  public boolean isStatedIn(String module) {
    return properties.stream().anyMatch(each -> each.operator().module().equals(module));
  }
}
