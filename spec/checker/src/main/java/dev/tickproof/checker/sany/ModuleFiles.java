package dev.tickproof.checker.sany;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import util.FilenameToStream;

/**
 * Finds modules in one folder, then among the standard ones. SANY's own resolver unpacks those into
 * the shared temporary folder, where parallel runs overwrite each other's copies.
 */
final class ModuleFiles implements FilenameToStream, AutoCloseable {
  private static final String STANDARD_MODULES = "/tla2sany/StandardModules/";

  private final Path folder;
  private final Path unpacked;

  ModuleFiles(Path folder) throws IOException {
    this.folder = folder;
    this.unpacked = Files.createTempDirectory("tickproof-sany");
  }

  @Override
  public File resolve(String name, boolean isModule) {
    String fileName = isModule && !name.endsWith(".tla") ? name + ".tla" : name;
    Path own = folder.resolve(fileName);
    return (Files.exists(own) ? own : unpack(fileName)).toFile();
  }

  private Path unpack(String fileName) {
    Path copy = unpacked.resolve(fileName);
    try (InputStream text =
        FilenameToStream.class.getResourceAsStream(STANDARD_MODULES + fileName)) {
      if (text != null && !Files.exists(copy)) {
        Files.copy(text, copy);
      }
      return copy;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String getFullPath() {
    return folder.toString();
  }

  @Override
  public boolean isStandardModule(String moduleName) {
    return Files.exists(unpacked.resolve(moduleName + ".tla"));
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> copies = Files.list(unpacked)) {
      for (Path copy : copies.toList()) {
        Files.delete(copy);
      }
    }
    Files.delete(unpacked);
  }
}
