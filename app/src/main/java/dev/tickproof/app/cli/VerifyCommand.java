package dev.tickproof.app.cli;

import dev.tickproof.app.evidence.Verdict;
import dev.tickproof.app.protocol.Depth;
import dev.tickproof.app.report.FileProblem;
import dev.tickproof.app.report.Pack;
import dev.tickproof.app.report.PackException;
import dev.tickproof.app.report.Summary;
import dev.tickproof.app.verify.UnknownRequirementException;
import dev.tickproof.app.verify.Verifier;
import dev.tickproof.app.verify.Verifier.Outcome;
import dev.tickproof.app.verify.Verifier.Request;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.MissionException;
import dev.tickproof.mission.MissionReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The main job: from a mission file to an evidence pack. */
@Command(
    name = "verify",
    description = "Check a mission against the requirements, and write the evidence.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class VerifyCommand implements Callable<Integer> {
  private final Verifier verifier;
  private final Terminal terminal;

  @Parameters(
      paramLabel = "MISSION",
      description = "The mission file. `tickproof init` writes one.")
  private Path missionFile;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for index.html, evidence.json and the logs.")
  private Path out;

  @Option(
      names = "--only",
      paramLabel = "IDS",
      description = "Check only these requirements or families, such as RES,REC-3.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Override a value of the mission, such as restore.wait=600us.")
  private List<String> overrides = new ArrayList<>();

  @Option(names = "--deep", description = "Widen the bounds. Takes many minutes.")
  private boolean deep;

  @Option(
      names = "--tlc-jar",
      paramLabel = "JAR",
      description = "Run this tla2tools.jar in place of the bundled TLC.")
  private Optional<Path> tlcJar = Optional.empty();

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      defaultValue = "10min",
      converter = TimeLimit.class,
      description = "The limit for each TLC run (default: ${DEFAULT-VALUE}).")
  private Duration timeLimit;

  VerifyCommand(Verifier verifier, Terminal terminal) {
    this.verifier = verifier;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InterruptedException {
    List<String> problems = new ArrayList<>();
    Optional<Mission> mission = mission(problems);
    List<String> selection = selection(problems);
    tlcJar
        .filter(jar -> !Files.isRegularFile(jar) || !Files.isReadable(jar))
        .ifPresent(jar -> problems.add("--tlc-jar: " + jar + " is not a file that can be read."));
    Optional<Pack> pack = pack(problems);
    if (!problems.isEmpty()) {
      problems.forEach(terminal::message);
      return ExitStatus.BAD_INPUT;
    }

    var request =
        new Request(
            mission.orElseThrow(),
            selection,
            deep ? Depth.DEEP : Depth.DEFAULT,
            tlcJar.map(Path::toAbsolutePath),
            timeLimit);
    Outcome outcome;
    try (var progress = new ProgressDisplay(terminal)) {
      outcome = verifier.verify(request, progress);
    } catch (UnknownRequirementException e) {
      terminal.message("--only: " + e.getMessage());
      return ExitStatus.BAD_INPUT;
    }
    return publish(outcome, pack.orElseThrow());
  }

  private Optional<Mission> mission(List<String> problems) {
    try {
      return Optional.of(MissionReader.read(missionFile, overrides));
    } catch (MissionException e) {
      problems.addAll(e.problems());
      return Optional.empty();
    }
  }

  private List<String> selection(List<String> problems) {
    List<String> ids =
        only.stream()
            .flatMap(list -> Stream.of(list.split("[,\\s]+")))
            .filter(id -> !id.isEmpty())
            .map(id -> id.toUpperCase(Locale.ROOT))
            .distinct()
            .toList();
    if (ids.isEmpty() && !only.isEmpty()) {
      problems.add("--only: no requirement is named. Write ids or families, such as RES,REC-3.");
    }
    return ids;
  }

  private Optional<Pack> pack(List<String> problems) {
    if (out.toString().isEmpty()) {
      problems.add("--out: the name is empty. Name a folder, such as evidence.");
      return Optional.empty();
    }
    try {
      return Optional.of(Pack.at(out));
    } catch (PackException e) {
      problems.add(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  /** The summary is printed even if the pack cannot be written: the run may have been long. */
  private int publish(Outcome outcome, Pack pack) {
    Verdict verdict = outcome.evidence().verdict();
    try {
      pack.write(outcome.evidence(), outcome.files());
    } catch (PackException e) {
      unpublished(outcome, String.valueOf(e.getMessage()));
      return ExitStatus.BAD_INPUT;
    } catch (IOException e) {
      unpublished(outcome, out + ": " + FileProblem.cause(e) + ".");
      return verdict == Verdict.FAIL ? ExitStatus.VIOLATED : ExitStatus.NO_VERDICT;
    }
    Summary.lines(outcome.evidence(), Optional.of(pack.report())).forEach(terminal::result);
    return ExitStatus.of(verdict);
  }

  private void unpublished(Outcome outcome, String why) {
    Summary.lines(outcome.evidence(), Optional.empty()).forEach(terminal::result);
    terminal.message(why + " The evidence of this run was not written.");
  }
}
