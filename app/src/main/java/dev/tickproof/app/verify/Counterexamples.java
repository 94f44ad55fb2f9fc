package dev.tickproof.app.verify;

import dev.tickproof.app.evidence.Counterexample;
import dev.tickproof.app.evidence.Step;
import dev.tickproof.app.protocol.Model;
import dev.tickproof.app.protocol.Protocol;
import dev.tickproof.app.protocol.Story;
import dev.tickproof.checker.catalogue.Property;
import dev.tickproof.checker.tlc.Trace;
import dev.tickproof.conformance.replay.Drive;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** Tells TLC's trace in the user's terms, and replays it on the Java. */
final class Counterexamples {
  private Counterexamples() {}

  static Counterexample of(Protocol protocol, Model model, Property property, Trace trace) {
    Story story = protocol.tell(model, property, trace);
    List<Step> steps = new ArrayList<>();
    OptionalInt loop = OptionalInt.empty();
    for (int state = 0; state < story.steps().size(); state++) {
      steps.addAll(story.steps().get(state));
      if (trace.loop().orElse(null) instanceof Trace.BackTo back && back.index() == state) {
        loop = OptionalInt.of(steps.size());
      }
    }
    if (!steps.isEmpty() && trace.loop().isEmpty()) {
      int culprit = culprit(story);
      steps.set(culprit, steps.get(culprit).markedAtFault());
    }
    Set<String> involved = new HashSet<>();
    steps.forEach(step -> involved.addAll(List.of(step.from(), step.to())));
    return new Counterexample(
        model.id() + "-" + property.name(),
        property.name(),
        story.sentence(),
        story.participants().stream().filter(involved::contains).toList(),
        steps,
        loop.orElse(steps.size()) < steps.size() ? loop : OptionalInt.empty(),
        Optional.of(replay(protocol, model, trace)));
  }

  /** The row that the story marks, or else its last. */
  private static int culprit(Story story) {
    List<Step> rows = story.steps().stream().flatMap(List::stream).toList();
    return IntStream.range(0, rows.size())
        .filter(row -> rows.get(row).atFault())
        .findFirst()
        .orElse(rows.size() - 1);
  }

  private static Counterexample.Replay replay(Protocol protocol, Model model, Trace trace) {
    return Drive.through(trace, protocol.rigs(model.mission()).get())
        .map(mismatch -> new Counterexample.Replay(false, mismatch.describe()))
        .orElse(
            new Counterexample.Replay(
                true,
                "Given the same inputs, the flight nodes put out the same words at every step."));
  }
}
