package dev.tickproof.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.concurrent.atomic.AtomicLong;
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

  @Test
  void aLogHearsOfALongTaskEveryTenSeconds() {
    var err = new StringWriter();
    var clockNs = new AtomicLong();
    var progress =
        new ProgressDisplay(
            new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err), 0, false),
            clockNs::get);

    progress.started("A");
    for (int second = 1; second <= 25; second++) {
      clockNs.addAndGet(1_000_000_000);
      progress.update("A", second + " runs");
    }

    assertThat(err.toString().lines()).containsExactly("A...", "A: 10 runs", "A: 20 runs");
  }
}
