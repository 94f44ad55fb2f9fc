package dev.tickproof.checker.tlc;

import static dev.tickproof.checker.tlc.Models.ENDLESS;
import static dev.tickproof.checker.tlc.Models.LOOP;
import static dev.tickproof.checker.tlc.Models.as;
import static dev.tickproof.checker.tlc.Models.job;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.checker.tlc.TlcResult.Cause;
import dev.tickproof.checker.tlc.TlcResult.NoVerdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Isolated("It counts the child processes of this JVM.")
class TlcProcessTest {
  @TempDir Path temporary;
  @TempDir Path other;

  @AfterEach
  void noFileOrProcessIsLeft() {
    assertThat(temporary).isEmptyDirectory();
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  @Test
  void aTimeOutGivesNoVerdict() {
    var result = noVerdict(Tlc.bundledJar(), job(ENDLESS).timeLimit(Duration.ofMillis(500)));

    assertThat(result.cause()).isEqualTo(Cause.TIME_OUT);
    assertThat(result.reason()).isEqualTo("TLC did not finish within 0.5 s.");
  }

  @Test
  void anInterruptOnceStatesAreCountedEndsTheRunAndStaysSet() {
    var result = noVerdict(Tlc.bundledJar(), onceRunning(() -> Thread.currentThread().interrupt()));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.cause()).isEqualTo(Cause.INTERRUPTED);
  }

  @Test
  void aFullHeapGivesNoVerdict() {
    String model = "VARIABLE x\nSpec == x = \"grow\" /\\ [][x' = x \\o x]_x";

    assertThat(noVerdict(Tlc.bundledJar(), job(model).heapMegabytes(32)).cause())
        .isEqualTo(Cause.OUT_OF_MEMORY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"System.exit(0);", "throw new IllegalStateException();"})
  void aJarThatCrashesOrExitsQuietlyGivesNoVerdict(String body) throws IOException {
    String source =
        "package tlc2; public class TLC { public static void main(String[] a) {" + body + "}}";
    String file = Files.writeString(other.resolve("TLC.java"), source).toString();
    Path jar = other.resolve("fake.jar");
    tool("javac", "-proc:none", "-d", other.toString(), file);
    tool("jar", "cf", jar.toString(), "-C", other.toString(), "tlc2");

    assertThat(noVerdict(jar, job(LOOP)).cause()).isEqualTo(Cause.CRASH);
  }

  @Test
  void aMissingJarIsNamed() {
    assertThat(noVerdict(other.resolve("absent.jar"), job(LOOP)).reason()).contains("absent.jar");
  }

  @Test
  void runsSideBySideGiveTheSameCounterexample() {
    Tlc tlc = new Tlc(Tlc.bundledJar(), temporary);
    TlcJob job = job(LOOP).temporalProperties("Settles").build();

    var beside = CompletableFuture.supplyAsync(() -> tlc.run(job));
    var first = as(TlcResult.Violated.class, tlc.run(job));

    assertThat(beside.join()).usingRecursiveComparison().ignoringFields("run").isEqualTo(first);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void tlcEndsWithItsParent(boolean forcibly) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    Process parent =
        new ProcessBuilder(
                java, "-Djava.io.tmpdir=" + temporary, "-cp", classPath, Parent.class.getName())
            .start();
    try {
      assertThat(parent.inputReader().readLine()).isEqualTo("running");
      ProcessHandle tlc = parent.children().findFirst().orElseThrow();

      assertThat(forcibly ? parent.toHandle().destroyForcibly() : parent.toHandle().destroy())
          .isTrue();

      assertThat(tlc.onExit().get(1, TimeUnit.MINUTES).isAlive()).isFalse();
    } finally {
      parent.waitFor(10, TimeUnit.SECONDS);
      parent.destroyForcibly().waitFor();
    }
  }

  /** Runs TLC until it is stopped. */
  static final class Parent {
    private Parent() {}

    public static void main(String[] arguments) {
      Tlc.bundled().execute(onceRunning(() -> System.out.println("running")).build());
    }
  }

  private static TlcJob.Builder onceRunning(Runnable action) {
    return job(ENDLESS)
        .progress(
            counts -> {
              if (counts.distinct() > 0) {
                action.run();
              }
            });
  }

  private NoVerdict noVerdict(Path jar, TlcJob.Builder job) {
    return as(NoVerdict.class, new Tlc(jar, temporary).run(job.build()));
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }
}
