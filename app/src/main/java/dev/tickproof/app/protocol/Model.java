package dev.tickproof.app.protocol;

import dev.tickproof.app.evidence.Check;
import dev.tickproof.checker.catalogue.Operator;
import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.mission.Mission;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * One bounded model for TLC.
 *
 * @param id names the check in the evidence, and its log
 * @param root a module that defines {@code Init}, {@code Next}, {@code Spec}, {@code vars} and the
 *     constant {@code Figures}, and has the variable {@code io}
 * @param mission the user's, or the variant of it that this model checks
 * @param bounds all that limits the search, for the evidence
 * @param serves the ids of the requirements that it is evidence for
 * @param covers those of their properties and premises that mean something in it
 */
public record Model(
    String id,
    String title,
    String description,
    String root,
    Mission mission,
    Map<String, TlaValue> constants,
    List<Check.Bound> bounds,
    Purpose purpose,
    Predicate<String> serves,
    Predicate<Operator> covers) {

  /** Which properties TLC is given. */
  public enum Purpose {
    /** The safety properties; then every edge of the graph is replayed on the Java. */
    SAFETY_AND_REPLAY,
    /** The same, with the liveness properties in the same run. */
    ALL_AND_REPLAY,
    /** The safety properties, in a model whose graph is too large to keep. */
    SAFETY,
    /** The liveness properties alone. */
    LIVENESS
  }

  public Model {
    constants = Map.copyOf(constants);
    bounds = List.copyOf(bounds);
  }

  /** A model that covers every property of its protocol. */
  public Model(
      String id,
      String title,
      String description,
      String root,
      Mission mission,
      Map<String, TlaValue> constants,
      List<Check.Bound> bounds,
      Purpose purpose,
      Predicate<String> serves) {
    this(id, title, description, root, mission, constants, bounds, purpose, serves, any -> true);
  }
}
