package dev.tickproof.generator;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.checker.value.TlaValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.OpDefNode;
import tlc2.tool.TLCState;
import tlc2.tool.impl.FastTool;
import tlc2.util.Context;
import tlc2.value.impl.RecordValue;
import tlc2.value.impl.StringValue;
import tlc2.value.impl.TupleValue;
import tlc2.value.impl.Value;

/**
 * Applies each operator of TopCore to each input with TLC's evaluator. It calls the evaluator
 * itself because a model check ends at the first error, and here errors are results. TLC keeps
 * static state, so this takes a JVM of its own.
 */
final class TlcEvaluator {
  private static final String RESULTS = "results.tsv";

  private TlcEvaluator() {}

  /** The outcomes by operator, in the order of the inputs. */
  static Map<String, List<Outcome>> evaluate(Path folder) throws IOException, InterruptedException {
    Path log = folder.resolve("tlc.log");
    Process tlc =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve("tmp")),
                "-cp",
                System.getProperty("java.class.path"),
                TlcEvaluator.class.getName())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(tlc.waitFor(2, TimeUnit.MINUTES)).as("TLC ended").isTrue();
    } finally {
      tlc.destroyForcibly();
    }
    assertThat(tlc.exitValue()).as(Files.readString(log)).isZero();
    return Files.readAllLines(folder.resolve(RESULTS)).stream()
        .map(line -> line.split("\t", 2))
        .collect(groupingBy(row -> row[0], mapping(row -> outcome(row[1]), toList())));
  }

  private static Outcome outcome(String text) {
    if (!text.startsWith("!")) {
      return new Outcome.Value(TlaValue.parse(text));
    }
    return text.contains("Overflow") ? Outcome.Failure.OVERFLOW : Outcome.Failure.UNDEFINED;
  }

  public static void main(String[] arguments) throws IOException {
    FastTool tlc = new FastTool("TopCore", "TopCore");
    Value[] inputs =
        ((TupleValue) value(tlc, tlc.getRootModule().getOpDef("Inputs"), Context.Empty)).elems;
    List<String> rows = new ArrayList<>();
    for (OpDefNode operator : tlc.getRootModule().getOpDefs()) {
      if (operator.getLocation().source().equals("TopCore")) {
        for (Value input : inputs) {
          String result = apply(tlc, operator, (RecordValue) input).replaceAll("\\s+", " ");
          rows.add(operator.getName() + "\t" + result);
        }
      }
    }
    Files.write(Path.of(RESULTS), rows);
  }

  private static String apply(FastTool tlc, OpDefNode operator, RecordValue input) {
    Context scope = Context.Empty;
    for (FormalParamNode parameter : operator.getParams()) {
      scope = scope.cons(parameter, input.select(new StringValue(parameter.getName())));
    }
    try {
      return value(tlc, operator, scope).toString();
    } catch (RuntimeException e) {
      return "!" + e.getMessage();
    }
  }

  private static Object value(FastTool tlc, OpDefNode operator, Context scope) {
    return tlc.eval(operator.getBody(), scope, TLCState.Empty);
  }
}
