package dev.tickproof.mission;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class DamagedMissionTest {

  private static final String INTACT =
      Missions.MINIMAL
          + """
          terminals:
            gps: {address: 3, kind: gnss}
          clock:
            tick: 25us
            drift: 5e-7
          """;

  record Edit(int at, int cut, String insert) {
    String apply(String text) {
      int start = at % text.length();
      return text.substring(0, start)
          + insert
          + text.substring(Math.min(text.length(), start + cut));
    }
  }

  @Provide
  Arbitrary<List<Edit>> edits() {
    Arbitrary<String> inserts =
        Arbitraries.of(
            "",
            " ",
            "\n",
            "\t",
            ":",
            ": ",
            "：",
            "#",
            "[",
            "]",
            "{",
            "}",
            ",",
            "\"",
            "'",
            "- ",
            "? ",
            "&a ",
            "*a",
            "*",
            "!",
            "|",
            ">",
            "%",
            ".",
            "..",
            "0",
            "e9",
            "-",
            "\\",
            "\"\\UFFFFFFFF\"",
            "\"\\ud800\"",
            "\"\\x",
            "\u0085",
            "\u2028",
            "\ufeff",
            "🛰",
            "\n---\n",
            "<<: ");
    Arbitrary<Integer> anywhere =
        Arbitraries.of(IntStream.range(0, INTACT.length()).boxed().toList());
    return Combinators.combine(anywhere, Arbitraries.integers().between(0, 12), inserts)
        .as(Edit::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(4);
  }

  @Property(seed = "1553", tries = 2000)
  void isReadOrRefusedWithMessagesButNeverCrashesTheReader(@ForAll("edits") List<Edit> edits) {
    String text = INTACT;
    for (Edit edit : edits) {
      text = edit.apply(text);
    }
    try {
      assertThat(Missions.read(text).name()).isNotBlank();
    } catch (MissionException e) {
      assertThat(e.problems()).isNotEmpty().allMatch(p -> p.matches("mission\\.yaml:[^\n]+"));
    }
  }
}
