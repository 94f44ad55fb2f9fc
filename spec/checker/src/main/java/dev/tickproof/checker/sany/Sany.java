package dev.tickproof.checker.sany;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tla2sany.drivers.FrontEndException;
import tla2sany.drivers.SANY;
import tla2sany.modanalyzer.SpecObj;
import tla2sany.semantic.ModuleNode;
import util.ToolIO;

/** Parses TLA+ with SANY, one module at a time because SANY keeps its state in static fields. */
public final class Sany {
  private Sany() {}

  /**
   * Parses a module, with those it uses from the same folder or from the standard modules.
   *
   * <p>Warnings count as errors. SANY only warns when two extended modules define the same name,
   * and then ignores one of the definitions.
   *
   * @throws SpecException with all that SANY found
   */
  public static synchronized ModuleNode parse(Path file) {
    String name = String.valueOf(file.getFileName());
    if (!Files.isRegularFile(file)) {
      throw refusal(name, "There is no such file: " + file);
    }
    PrintStream out = ToolIO.out;
    PrintStream err = ToolIO.err;
    var printed = new ByteArrayOutputStream();
    try (var files = new ModuleFiles(file.toAbsolutePath().resolveSibling(""))) {
      ToolIO.out = new PrintStream(printed, true, UTF_8);
      ToolIO.err = ToolIO.out;
      return analyse(new SpecObj(name, files), printed);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      ToolIO.out = out;
      ToolIO.err = err;
    }
  }

  private static ModuleNode analyse(SpecObj spec, ByteArrayOutputStream printed) {
    String failure;
    try {
      var progress = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
      boolean finished = SANY.frontEndMain(spec, spec.getFileName(), progress) == 0;
      failure = finished ? null : "SANY stopped without giving a reason.";
    } catch (FrontEndException e) {
      failure = "SANY failed: " + e.getMessage();
    }
    List<SpecProblem> problems = SanyMessages.problems(spec, printed.toString(UTF_8));
    if (!problems.isEmpty()) {
      throw new SpecException(problems);
    }
    if (failure != null) {
      throw refusal(spec.getFileName(), failure);
    }
    return spec.getExternalModuleTable().getRootModule();
  }

  private static SpecException refusal(String file, String cause) {
    return new SpecException(List.of(new SpecProblem(file, 1, 1, cause)));
  }
}
