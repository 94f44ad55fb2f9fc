package dev.tickproof.checker.catalogue;

import dev.tickproof.mission.Guard;
import java.util.List;

/**
 * A way in which the design goes wrong without a guard.
 *
 * @param remedy what the guard does
 * @param shownBy the property whose counterexample is this hazard and nothing else
 * @param breaks requirement ids
 */
public record HazardEntry(
    String id,
    String title,
    String text,
    Guard guard,
    String remedy,
    Property shownBy,
    List<String> breaks) {

  public HazardEntry {
    breaks = List.copyOf(breaks);
  }
}
