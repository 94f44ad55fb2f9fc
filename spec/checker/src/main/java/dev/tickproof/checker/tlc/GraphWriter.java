package dev.tickproof.checker.tlc;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tlc2.TLC;
import tlc2.output.EC;
import tlc2.tool.Action;
import tlc2.tool.TLCState;
import tlc2.util.BitVector;
import tlc2.util.IStateWriter;
import util.SimpleFilenameToStream;
import util.UniqueString;

/**
 * Writes the state graph inside the bundled TLC's JVM, in the format of {@code -dump dot}, but with
 * only the wanted variables. TLC's own writer lays out whole states, which takes a quarter of a
 * run, and adds a far larger second graph when liveness is checked. It only listens: no verdict
 * depends on it.
 */
final class GraphWriter implements IStateWriter {
  static final String VARIABLES_PROPERTY = "tickproof.graph";

  private final Writer out;
  private final String file;
  private final List<String> variables;
  private @Nullable TLCState source;
  private long sourceFingerprint;

  private GraphWriter(String file, List<String> variables) throws IOException {
    this.out = Files.newBufferedWriter(Path.of(file), StandardCharsets.ISO_8859_1);
    this.file = file;
    this.variables = variables;
  }

  /** As {@code TLC.main}, with this writer in place of the one that the arguments ask for. */
  static int runTlc(String[] arguments, List<String> variables)
      throws IOException, ReflectiveOperationException {
    TLC tlc = new TLC();
    if (!tlc.handleParameters(arguments)) {
      return 1;
    }
    Field writer = TLC.class.getDeclaredField("stateWriter");
    writer.setAccessible(true);
    IStateWriter own = (IStateWriter) writer.get(tlc);
    own.close();
    writer.set(tlc, new GraphWriter(own.getDumpFileName(), variables));
    tlc.setResolver(new SimpleFilenameToStream());
    return EC.ExitStatus.errorConstantToExitStatus(tlc.process());
  }

  @Override
  public void writeState(TLCState initial) {
    write(initial.fingerPrint() + label(initial) + ",style = filled]\n");
  }

  @Override
  @SuppressWarnings(
      "ReferenceEquality") // A state's steps come together, and a fingerprint is slow.
  public void writeState(TLCState from, TLCState to, boolean isNew, Action action) {
    if (from != source) {
      source = from;
      sourceFingerprint = from.fingerPrint();
    }
    long target = to.fingerPrint();
    write(sourceFingerprint + " -> " + target + " [label=\"" + action.getName() + "\"];\n");
    if (isNew) {
      write(target + label(to) + "];\n");
    }
  }

  // The other forms are for stuttering and for the liveness graph.

  @Override
  public void writeState(TLCState from, TLCState to, boolean isNew) {}

  @Override
  public void writeState(TLCState from, TLCState to, boolean isNew, Visualization style) {}

  @Override
  public void writeState(
      TLCState from, TLCState to, BitVector checks, int first, int length, boolean isNew) {}

  @Override
  public void writeState(
      TLCState from,
      TLCState to,
      BitVector checks,
      int first,
      int length,
      boolean isNew,
      Visualization style) {}

  private String label(TLCState state) {
    StringBuilder text = new StringBuilder();
    for (String variable : variables) {
      if (state.containsKey(UniqueString.uniqueStringOf(variable))) {
        text.append("/\\ ")
            .append(variable)
            .append(" = ")
            .append(state.lookup(variable))
            .append('\n');
      }
    }
    return " [label=\""
        + text.toString().replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n")
        + "\"";
  }

  private void write(String text) {
    try {
      out.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try (out) {
      out.write("}");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String getDumpFileName() {
    return file;
  }

  /** TLC asks this only to decide whether to write its liveness graph. */
  @Override
  public boolean isNoop() {
    return true;
  }

  @Override
  public boolean isDot() {
    return false;
  }

  @Override
  public void snapshot() {}
}
