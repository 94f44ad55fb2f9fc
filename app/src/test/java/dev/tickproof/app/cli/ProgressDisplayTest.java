package dev.tickproof.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
  @Test
  void aTerminalGetsOneLineThatFitsAndIsClearedAtTheEnd() {
    var err = new StringWriter();
    var terminal =
        new Terminal(new PrintWriter(Writer.nullWriter()), new PrintWriter(err), 24, false);
    var progress = new ProgressDisplay(terminal);

    progress.started("A");
    progress.started("B");
    progress.update("B", "星时恢复 in progress");
    progress.finished("B", "done");
    progress.close();
    progress.update("A", "late");

    assertThat(err.toString().split("\r\033\\[K", -1))
        .containsExactly(
            "", "[0 done] A", "[0 done] A; B", "[0 done] A; B: 星时恢复", "[1 done] A", "");
  }
}
