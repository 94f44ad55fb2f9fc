package dev.tickproof.checker.tlc;

import dev.tickproof.checker.library.SpecLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * Writes a job as TLC's input. A configuration file cannot hold negative numbers or records, so the
 * constants are definitions in a module that extends the job's root.
 */
final class ModelFiles {
  static final String MODULE = "TickproofModel";
  private static final String VALUE_PREFIX = "TickproofValueOf";

  private ModelFiles() {}

  static void write(TlcJob job, Path folder) throws IOException {
    SpecLibrary modules = job.library().with(MODULE, module(job));
    for (Map.Entry<String, String> data : job.dataModules().entrySet()) {
      modules = modules.with(data.getKey(), data.getValue());
    }
    modules.writeTo(folder);
    Files.writeString(folder.resolve(MODULE + ".cfg"), configuration(job));
  }

  private static String module(TlcJob job) {
    StringBuilder text = new StringBuilder();
    text.append("---- MODULE " + MODULE + " ----\nEXTENDS " + job.root() + ", Integers, TLC\n");
    job.constants()
        .forEach((name, value) -> text.append(VALUE_PREFIX + name + " == " + value + "\n"));
    return text.append("====\n").toString();
  }

  static String configuration(TlcJob job) {
    StringBuilder text = new StringBuilder();
    if (job.behaviour() instanceof TlcJob.Specification specification) {
      text.append("SPECIFICATION " + specification.name() + "\n");
    } else if (job.behaviour() instanceof TlcJob.InitNext steps) {
      text.append("INIT " + steps.init() + "\nNEXT " + steps.next() + "\n");
    }
    job.constants().keySet().forEach(name -> text.append(substitution(name, VALUE_PREFIX + name)));
    job.overrides().forEach((name, other) -> text.append(substitution(name, other)));
    job.invariants().forEach(name -> text.append("INVARIANT " + name + "\n"));
    job.actionProperties().forEach(name -> text.append("PROPERTY " + name + "\n"));
    job.temporalProperties().forEach(name -> text.append("PROPERTY " + name + "\n"));
    return text.toString();
  }

  private static String substitution(String name, String other) {
    return "CONSTANT " + name + " <- " + other + "\n";
  }
}
