package dev.tickproof.mission;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Guesses what a mistyped key or name was meant to be. */
final class Spelling {

  private static final int MAX_EDITS = 2;

  private Spelling() {}

  /** The known path nearest to an unknown one: a slip in spelling, or else in indentation. */
  static Optional<String> nearestPath(String path) {
    List<String> known =
        Stream.concat(Keys.all().stream().map(Key::path), Keys.sections().stream())
            .filter(pattern -> !pattern.endsWith("*"))
            .map(pattern -> KeyPath.fill(pattern, path))
            .toList();
    String section = KeyPath.parent(path);
    String name = KeyPath.leaf(path);
    List<String> siblings = Keys.namesIn(section).stream().filter(n -> !n.equals("*")).toList();
    return nearest(name, siblings)
        .map(sibling -> KeyPath.child(section, sibling))
        .or(() -> known.stream().filter(other -> KeyPath.leaf(other).equals(name)).findFirst())
        .or(() -> Keys.isSection(section) ? Optional.empty() : nearest(path, known));
  }

  /** The candidate that is the fewest edits away, or else the only one that holds the word. */
  static Optional<String> nearest(String word, Collection<String> candidates) {
    for (int edits = 1; edits <= Math.min(MAX_EDITS, word.length() - 1); edits++) {
      LevenshteinDistance distance = new LevenshteinDistance(edits);
      for (String candidate : candidates) {
        if (distance.apply(word, candidate) >= 0) {
          return Optional.of(candidate);
        }
      }
    }
    List<String> related = candidates.stream().filter(other -> related(word, other)).toList();
    return related.size() == 1 ? Optional.of(related.get(0)) : Optional.empty();
  }

  private static boolean related(String word, String candidate) {
    return word.startsWith(candidate + "_") || (word.length() > 2 && candidate.contains(word));
  }
}
