package dev.tickproof.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A folder of generated files. Only a file that starts with the header is replaced or removed. */
record OutputFolder(Path folder, String header) {

  /** Leaves unchanged files untouched, so that an incremental build has nothing to do. */
  List<Path> update(Map<String, String> files) throws IOException {
    List<Path> paths = files.keySet().stream().sorted().map(folder::resolve).toList();
    for (Path path : paths) {
      if (Files.exists(path) && !isGenerated(path)) {
        throw new IOException(path + " is in the way and was not generated. Move it.");
      }
    }
    Files.createDirectories(folder);
    for (Map.Entry<String, String> file : files.entrySet()) {
      write(folder.resolve(file.getKey()), file.getValue());
    }
    try (Stream<Path> present = Files.list(folder)) {
      for (Path path : present.toList()) {
        if (!paths.contains(path) && isGenerated(path)) {
          Files.delete(path);
        }
      }
    }
    return paths;
  }

  private static void write(Path path, String text) throws IOException {
    if (!Files.exists(path) || !read(path).equals(text)) {
      Path draft = Files.writeString(path.resolveSibling(path.getFileName() + ".part"), text);
      Files.move(draft, path, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  private boolean isGenerated(Path path) throws IOException {
    return Files.isRegularFile(path) && read(path).startsWith(header.strip());
  }

  private static String read(Path path) throws IOException {
    return new String(Files.readAllBytes(path), UTF_8);
  }
}
