package dev.tickproof.mission;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Gathers what is wrong with a file, so that one run reports it all. */
final class Problems {

  private record Problem(Place place, String message) {}

  private final List<Problem> found = new ArrayList<>();

  /** A problem past which reading makes no sense. */
  static MissionException fatal(Place place, String message) {
    return new MissionException(List.of(place.label() + ": " + message));
  }

  /** A problem with the file as a whole. */
  static MissionException fatal(String file, String message) {
    return new MissionException(List.of(file + ": " + message));
  }

  void add(Place place, String message) {
    found.add(new Problem(place, message));
  }

  /** Names the key, unless the place is an override, which shows it already. */
  void add(Place place, String key, String message) {
    add(place, place instanceof Place.InOverride ? message : Excerpt.of(key) + ": " + message);
  }

  void throwIfAny() throws MissionException {
    if (!found.isEmpty()) {
      throw new MissionException(
          found.stream()
              .sorted(Comparator.comparingLong(problem -> problem.place().rank()))
              .map(problem -> problem.place().label() + ": " + problem.message())
              .toList());
    }
  }
}
