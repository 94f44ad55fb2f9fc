package dev.tickproof.checker.traps;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where in a value there may be something that TLC mishandles. Nearly always nowhere. */
record Marks(Set<Mark> all) {
  static final Marks NONE = new Marks(Set.of());

  /** The step to any element of a set, or to any value of a function. */
  static final String ANY = "*";

  /** Keeps the marks of recursive definitions finite. */
  private static final int DEEPEST = 6;

  /** What TLC mishandles. */
  enum Kind {
    LAZY_FUNCTION,
    FUNCTION_SET
  }

  /** One such thing, the steps that lead to it, and the file and line that made it. */
  record Mark(Kind kind, List<String> path, String origin) {}

  static Marks of(Kind kind, String origin) {
    return new Marks(Set.of(new Mark(kind, List.of(), origin)));
  }

  Marks or(Marks other) {
    if (all.containsAll(other.all)) {
      return this;
    }
    Set<Mark> both = new HashSet<>(all);
    both.addAll(other.all);
    return new Marks(both);
  }

  /** The marks of a value that holds this one at that step. */
  Marks inside(String step) {
    return from(
        all.stream()
            .filter(mark -> mark.path().size() < DEEPEST)
            .map(mark -> moved(mark, Stream.concat(Stream.of(step), mark.path().stream()))));
  }

  /** The marks of the part at that step. */
  Marks at(String step) {
    return from(
        parts().all.stream()
            .filter(mark -> step.equals(ANY) || List.of(step, ANY).contains(mark.path().get(0)))
            .map(mark -> moved(mark, mark.path().stream().skip(1))));
  }

  /** The marks on the value itself. */
  Marks whole() {
    return where(mark -> mark.path().isEmpty());
  }

  /** The marks that stay when TLC evaluates the outermost layer. */
  Marks parts() {
    return where(mark -> !mark.path().isEmpty());
  }

  /** The places that made the marks of a kind, sorted. */
  List<String> origins(Kind kind) {
    return all.stream()
        .filter(mark -> mark.kind() == kind)
        .map(Mark::origin)
        .distinct()
        .sorted()
        .toList();
  }

  private Marks where(Predicate<Mark> test) {
    return from(all.stream().filter(test));
  }

  private static Mark moved(Mark mark, Stream<String> path) {
    return new Mark(mark.kind(), path.toList(), mark.origin());
  }

  private static Marks from(Stream<Mark> marks) {
    return new Marks(marks.collect(Collectors.toSet()));
  }
}
