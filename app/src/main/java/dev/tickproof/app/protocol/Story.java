package dev.tickproof.app.protocol;

import dev.tickproof.app.evidence.Step;
import java.util.List;

/**
 * A counterexample in the user's terms.
 *
 * @param sentence what went wrong, in one plain sentence
 * @param steps for each state of TLC's trace, the rows that show how it was reached
 */
public record Story(String sentence, List<String> participants, List<List<Step>> steps) {
  public Story {
    participants = List.copyOf(participants);
    steps = steps.stream().map(List::copyOf).toList();
  }
}
