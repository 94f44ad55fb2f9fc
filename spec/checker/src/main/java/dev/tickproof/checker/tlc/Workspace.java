package dev.tickproof.checker.tlc;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A private folder and the one process that works in it. Neither outlives the run or this JVM. */
final class Workspace implements AutoCloseable {
  private final Path folder;
  private final Thread shutdownHook = new Thread(this::clear, "tlc-cleanup");
  private @Nullable Process process;
  private boolean cleared;

  Workspace(Path parent) throws IOException {
    folder = Files.createTempDirectory(parent, "tickproof-tlc-").toAbsolutePath();
    try {
      Runtime.getRuntime().addShutdownHook(shutdownHook);
    } catch (IllegalStateException shuttingDown) {
      clear();
      throw new IOException("Java is shutting down", shuttingDown);
    }
  }

  Path folder() {
    return folder;
  }

  /** A file's text, or nothing if the process never wrote it. */
  String read(String name) throws IOException {
    Path file = folder.resolve(name);
    return Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
  }

  synchronized Process start(ProcessBuilder command) throws IOException {
    if (cleared) {
      throw new IOException("Java is shutting down");
    }
    process = command.directory(folder.toFile()).start();
    return process;
  }

  /** Ends the process and waits until it is gone, even on an interrupted thread. */
  synchronized void kill() {
    if (process != null && process.isAlive()) {
      process.destroyForcibly().onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join();
    }
  }

  private synchronized void clear() {
    cleared = true;
    kill();
    TlcMain.delete(folder.toFile());
  }

  @Override
  public void close() {
    clear();
    try {
      Runtime.getRuntime().removeShutdownHook(shutdownHook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running already, and has nothing left to do.
    }
  }
}
