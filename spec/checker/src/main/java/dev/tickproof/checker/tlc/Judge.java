package dev.tickproof.checker.tlc;

import dev.tickproof.checker.tlc.TlcLog.Message;
import dev.tickproof.checker.tlc.TlcResult.Cause;
import dev.tickproof.checker.tlc.TlcResult.Kind;
import dev.tickproof.checker.tlc.TlcResult.NoVerdict;
import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.checker.value.ValueParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Decides what a run that has ended shows. Exit status 0 is only one of the marks of a pass. */
record Judge(TlcJob job, TlcLog log, int exitStatus, String printed, Path dump, TlcResult.Run run) {
  /** A false UNCHANGED merely disables a step, as it does when a trace is matched. */
  private static final Set<Integer> HARMLESS_WARNINGS =
      Set.of(TlcLog.GARBAGE_COLLECTOR_ADVICE, TlcLog.UNCHANGED_VARIABLE_CHANGED);

  /** TLC's three messages for a full heap. */
  private static final Set<Integer> OUT_OF_MEMORY = Set.of(1001, 1002, 1003);

  private static final int LONGEST_QUOTE = 400;

  TlcResult verdict() throws IOException {
    try {
      List<Message> errors = log.errors();
      if (errors.stream().anyMatch(error -> OUT_OF_MEMORY.contains(error.code()))
          || log.loose().stream().anyMatch(line -> line.contains("java.lang.OutOfMemoryError"))) {
        return none(
            Cause.OUT_OF_MEMORY, "TLC ran out of its " + job.heapMegabytes() + " MB of memory.");
      }
      if (!log.has(TlcLog.FINISHED)) {
        return crash(errors);
      }
      if (errors.isEmpty()) {
        Optional<NoVerdict> doubt = doubt();
        return doubt.isPresent() ? doubt.get() : passed();
      }
      Optional<Kind> kind = Violations.kind(errors.get(0));
      return kind.isPresent() && errors.size() == 1
          ? violated(kind.get(), errors.get(0))
          : failure(errors);
    } catch (IllegalArgumentException e) {
      return none(Cause.UNCONFIRMED, "TLC's output cannot be used. " + e.getMessage());
    }
  }

  /** Why a run without errors is still no pass, if it is not. */
  private Optional<NoVerdict> doubt() {
    Optional<Message> counts = log.last(TlcLog.STATISTICS);
    if (exitStatus != 0 || !log.has(TlcLog.SUCCESS) || counts.isEmpty()) {
      return unconfirmed("TLC did not report a completed search (exit status " + exitStatus + ").");
    }
    if (counts.get().number(2) != 0) {
      return unconfirmed("TLC stopped with " + counts.get().number(2) + " states unexplored.");
    }
    if (log.statistics().distinct() == 0) {
      return Optional.of(
          none(
              Cause.NO_STATES,
              "No state satisfies the initial predicate, so nothing was checked."));
    }
    if (!job.temporalProperties().isEmpty() && !checkedLiveness()) {
      return unconfirmed(
          "TLC did not check " + String.join(", ", job.temporalProperties()) + " for liveness.");
    }
    return log.messages().stream()
        .filter(message -> message.isWarning() && !HARMLESS_WARNINGS.contains(message.code()))
        .findFirst()
        .flatMap(warning -> unconfirmed("TLC warns: " + shorten(warning.text())));
  }

  private boolean checkedLiveness() {
    return log.has(TlcLog.CHECKED_LIVENESS)
        && log.last(TlcLog.CHECKING_LIVENESS)
            .filter(message -> message.text().contains("complete state space"))
            .isPresent();
  }

  private TlcResult passed() throws IOException {
    Optional<StateGraph> graph = Optional.empty();
    if (job.graphVariables().isPresent()) {
      long initial =
          log.last(TlcLog.INITIAL_STATES)
              .or(() -> log.last(TlcLog.INITIAL_STATES_WITH_REPEATS))
              .map(message -> message.number(0))
              .orElse(0L);
      Statistics counts = log.statistics();
      graph =
          Optional.of(
              DotReader.read(
                  dump,
                  job.graphVariables().get(),
                  counts.distinct(),
                  counts.generated() - initial));
    }
    return new TlcResult.Passed(log.statistics(), graph, printedValues(), run);
  }

  private TlcResult violated(Kind kind, Message error) {
    Trace trace = TraceReader.read(log);
    boolean needsTrace = kind != Kind.ASSUMPTION && error.code() != TlcLog.CONSTANT_FORMULA;
    if ((needsTrace && trace.steps().isEmpty())
        || (kind == Kind.TEMPORAL && trace.loop().isEmpty())) {
      return none(Cause.UNCONFIRMED, "TLC reported a violation without a whole counterexample.");
    }
    String message = error.text().lines().findFirst().orElse("").replaceFirst(":$", ".");
    Optional<String> property = Violations.property(kind, error, job);
    return new TlcResult.Violated(
        kind, property, message, trace, log.statistics(), printedValues(), run);
  }

  private List<TlaValue> printedValues() {
    return new ValueParser().values(printed);
  }

  private NoVerdict crash(List<Message> errors) {
    String said =
        errors.isEmpty()
            ? log.loose().stream().filter(Judge::isComplaint).findFirst().orElse("")
            : errors.get(0).text();
    return none(
        Cause.CRASH, "TLC ended early, with exit status " + exitStatus + ". " + shorten(said));
  }

  private NoVerdict failure(List<Message> errors) {
    String said = errors.stream().limit(2).map(Message::text).collect(Collectors.joining(" "));
    if (said.contains("Parsing or semantic analysis failed")) {
      String complaints =
          log.loose().stream().filter(Judge::isComplaint).collect(Collectors.joining(" "));
      return none(
          Cause.PARSE_ERROR, "The TLA+ does not parse. " + shorten(complaints + " " + said));
    }
    // Leaves out the advice with which TLC opens every unexpected exception.
    String cause =
        said.replaceFirst(
            "(?s)TLC threw an unexpected exception.*?The exception was a \\S+\\s*:?", "");
    return none(Cause.EVALUATION_ERROR, "TLC could not evaluate the model. " + shorten(cause));
  }

  private static boolean isComplaint(String line) {
    return !line.startsWith("Parsing file") && !line.startsWith("Semantic processing");
  }

  private static String shorten(String text) {
    String line = text.strip().replaceAll("\\s+", " ");
    return line.length() <= LONGEST_QUOTE ? line : line.substring(0, LONGEST_QUOTE) + "...";
  }

  private Optional<NoVerdict> unconfirmed(String reason) {
    return Optional.of(none(Cause.UNCONFIRMED, reason));
  }

  private NoVerdict none(Cause cause, String reason) {
    return new NoVerdict(cause, reason, run);
  }
}
