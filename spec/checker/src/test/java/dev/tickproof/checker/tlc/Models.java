package dev.tickproof.checker.tlc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.checker.library.SpecLibrary;
import java.time.Duration;

/** Small models whose behaviour can be worked out by hand. */
final class Models {
  /** 0 to 1, then round and round between 1 and 2; 1 may also stay. */
  static final String LOOP =
      """
      VARIABLE x
      Init == x = 0
      Up == x < 2 /\\ x' = x + 1
      Back == x = 2 /\\ x' = 1
      Stay == x = 1 /\\ x' = x
      Next == Up \\/ Back \\/ Stay
      Unfair == Init /\\ [][Next]_x
      Spec == Unfair /\\ WF_x(Next)
      Small == x < 3
      BelowTwo == x < 2
      Positive == x > 0
      Moves == [][x' # x]_x
      Grows == [][x' > x]_x
      Both == Moves /\\ Grows
      Returns == []<>(x = 2)
      Settles == <>[](x = 2)
      """;

  static final String ENDLESS =
      """
      VARIABLE x
      Spec == x = 0 /\\ [][x' = x + 1]_x
      """;

  private Models() {}

  static TlcJob.Builder job(String body) {
    String text = "---- MODULE M ----\nEXTENDS Integers, Sequences, TLC\n" + body + "\n====\n";
    return TlcJob.builder(SpecLibrary.empty().with("M", text), "M")
        .timeLimit(Duration.ofMinutes(2));
  }

  static TlcResult.Passed passed(TlcJob.Builder job) {
    return as(TlcResult.Passed.class, Tlc.bundled().run(job.build()));
  }

  static TlcResult.Violated violated(TlcJob.Builder job) {
    return as(TlcResult.Violated.class, Tlc.bundled().run(job.build()));
  }

  static TlcResult.NoVerdict noVerdict(TlcJob.Builder job) {
    return as(TlcResult.NoVerdict.class, Tlc.bundled().run(job.build()));
  }

  static <T> T as(Class<T> expected, TlcResult result) {
    assertThat(result).isInstanceOf(expected);
    return expected.cast(result);
  }
}
