package dev.tickproof.app.cli;

import dev.tickproof.app.verify.Progress;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;

/** Progress on stderr: one line that updates on a terminal, and plain lines in a log. */
final class ProgressDisplay implements Progress, AutoCloseable {
  private static final String ERASE_LINE = "\r\033[K";

  private static final long LOG_INTERVAL_NS = Duration.ofSeconds(10).toNanos();

  private final Terminal terminal;
  private final LongSupplier clockNs;
  private final Map<String, String> running = new LinkedHashMap<>();
  private long loggedNs;
  private int done;
  private boolean closed;

  ProgressDisplay(Terminal terminal) {
    this(terminal, System::nanoTime);
  }

  ProgressDisplay(Terminal terminal, LongSupplier clockNs) {
    this.terminal = terminal;
    this.clockNs = clockNs;
    this.loggedNs = clockNs.getAsLong();
  }

  @Override
  public synchronized void started(String task) {
    running.put(task, task);
    log(task + "...");
    redraw();
  }

  @Override
  public synchronized void update(String task, String status) {
    running.replace(task, task + ": " + status);
    if (clockNs.getAsLong() - loggedNs >= LOG_INTERVAL_NS) {
      log(task + ": " + status);
    }
    redraw();
  }

  @Override
  public synchronized void finished(String task, String result) {
    running.remove(task);
    done++;
    log(task + ": " + result);
    redraw();
  }

  /** Clears the line for the summary, and ignores tasks that report late. */
  @Override
  public synchronized void close() {
    draw("");
    closed = true;
  }

  private void log(String line) {
    loggedNs = clockNs.getAsLong();
    if (!closed && terminal.columns() <= 0) {
      terminal.message(line);
    }
  }

  private void redraw() {
    draw(running.values().stream().collect(Collectors.joining("; ", "[" + done + " done] ", "")));
  }

  private void draw(String line) {
    if (!closed && terminal.columns() > 0) {
      terminal.err().print(ERASE_LINE + fitted(Terminal.printable(line)));
      terminal.err().flush();
    }
  }

  /** A line that wraps cannot be erased. Chinese characters take two columns. */
  private String fitted(String line) {
    var fitted = new StringBuilder();
    int room = terminal.columns() - 1;
    for (int character : line.codePoints().toArray()) {
      room -= character >= 0x2E80 ? 2 : 1;
      if (room < 0) {
        break;
      }
      fitted.appendCodePoint(character);
    }
    return fitted.toString();
  }
}
