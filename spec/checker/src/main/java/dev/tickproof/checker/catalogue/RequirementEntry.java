package dev.tickproof.checker.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A requirement as the catalogue states it.
 *
 * @param ours what we add where the paper is silent, or where we depart from it
 * @param premises kinds of step that must occur, or the properties have examined nothing
 * @param studies the other kinds of evidence that it needs: analysis, simulation
 */
public record RequirementEntry(
    String id,
    String title,
    String text,
    String paper,
    String section,
    Optional<String> ours,
    List<Operator> premises,
    List<Property> properties,
    List<String> studies) {

  public RequirementEntry {
    premises = List.copyOf(premises);
    properties = List.copyOf(properties);
    studies = List.copyOf(studies);
  }

  /** {@code REC} for {@code REC-3}. */
  public String family() {
    return id.substring(0, id.indexOf('-'));
  }

  public List<Property> properties(Set<Property.Kind> kinds) {
    return properties.stream().filter(each -> kinds.contains(each.kind())).toList();
  }

  /** This requirement with only some of its properties and premises. */
  public RequirementEntry narrowedTo(Predicate<Operator> kept) {
    return new RequirementEntry(
        id,
        title,
        text,
        paper,
        section,
        ours,
        premises.stream().filter(kept).toList(),
        properties.stream().filter(each -> kept.test(each.operator())).toList(),
        studies);
  }

  public boolean isStatedIn(List<String> modules) {
    return properties.stream().anyMatch(each -> modules.contains(each.operator().module()));
  }
}
