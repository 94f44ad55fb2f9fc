package dev.tickproof.checker.tlc;

import static dev.tickproof.checker.tlc.Models.as;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Takes the output of a good run, and spoils one thing at a time. */
class JudgeTest {
  private static final List<String> MESSAGES =
      List.of(
          message(2190, 0, "Finished computing initial states: 1 distinct state generated."),
          message(2192, 0, "Checking temporal properties for the complete state space"),
          message(2267, 0, "Finished checking temporal properties in 00s"),
          message(2193, 0, "Model checking completed. No error has been found."),
          message(2199, 0, "3 states generated, 2 distinct states found, 0 states left on queue."),
          message(2186, 0, "Finished in 1ms"));
  private static final String LOG = String.join("", MESSAGES);
  private static final List<String> DUMP_LINES =
      List.of(
          "-5 [label=\"x = 0\",style = filled]\n",
          "-5 -> 7 [label=\"Up\"];\n",
          "7 [label=\"x = 1\"];\n",
          "7 -> -5 [label=\"Back\"];\n",
          "}");
  private static final String DUMP = String.join("", DUMP_LINES);

  @TempDir Path folder;

  @Test
  void theUnspoiltOutputPasses() throws IOException {
    assertThat(judge(LOG, 0, DUMP)).isInstanceOf(TlcResult.Passed.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void everyMessageIsNeeded(int missing) throws IOException {
    assertThat(judge(LOG.replace(MESSAGES.get(missing), ""), 0, DUMP))
        .isInstanceOf(TlcResult.NoVerdict.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void everyLineOfTheGraphIsNeeded(int missing) throws IOException {
    assertThat(reason(LOG, 0, DUMP.replace(DUMP_LINES.get(missing), ""))).contains("state graph");
  }

  @Test
  void anEdgeToAnUnknownStateIsNoticed() throws IOException {
    assertThat(reason(LOG, 0, DUMP.replace("-> -5", "-> 9"))).contains("lacks states");
  }

  @Test
  void aMistypedGraphVariableIsNamed() throws IOException {
    assertThat(reason(LOG, 0, DUMP.replace("x =", "y ="))).contains("no variable x");
  }

  @Test
  void successWithStatesLeftOnTheQueueIsNoPass() throws IOException {
    assertThat(reason(LOG.replace("0 states left", "1,000 states left"), 0, DUMP))
        .contains("1000 states unexplored");
  }

  @Test
  void successAfterAnErrorIsNoPass() throws IOException {
    assertThat(reason(message(1000, 1, "Oops") + LOG, 0, DUMP)).contains("Oops");
  }

  @Test
  void successWithAFailingExitStatusIsNoPass() throws IOException {
    assertThat(reason(LOG, 1, DUMP)).contains("exit status 1");
  }

  @Test
  void aLivenessCheckOfPartOfTheStatesIsNoPass() throws IOException {
    assertThat(reason(LOG.replace("the complete", "the current"), 0, DUMP))
        .contains("did not check Live");
  }

  private String reason(String log, int exitStatus, String dump) throws IOException {
    return as(TlcResult.NoVerdict.class, judge(log, exitStatus, dump)).reason();
  }

  private TlcResult judge(String log, int exitStatus, String dump) throws IOException {
    TlcJob job = Models.job("").temporalProperties("Live").graph("x").build();
    Path file = Files.writeString(folder.resolve("graph.dot"), dump);
    return new Judge(job, TlcLog.parse(log), exitStatus, "", file, TlcResult.Run.NOT_STARTED)
        .verdict();
  }

  private static String message(int code, int severity, String text) {
    return "@!@!@STARTMSG "
        + code
        + ":"
        + severity
        + " @!@!@\n"
        + text
        + "\n@!@!@ENDMSG "
        + code
        + " @!@!@\n";
  }
}
