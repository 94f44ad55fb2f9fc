package dev.tickproof.app.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** Holds files under temporary names until all are on disk, so that a full disk harms none. */
final class Staging implements AutoCloseable {
  private final Path folder;
  private final List<Move> moves = new ArrayList<>();

  private record Move(Path from, Path to) {}

  /** Stages inside {@code parent}, since a move is atomic only within one file system. */
  Staging(Path parent) throws IOException {
    folder = Files.createTempDirectory(parent, ".tickproof-");
  }

  void add(Path target, byte[] content) throws IOException {
    Path temporary = folder.resolve(Integer.toString(moves.size()));
    moves.add(new Move(temporary, target));
    Files.write(temporary, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
  }

  /** Moves the files into place, in the order in which they were added. */
  void commit() throws IOException {
    for (Move move : moves) {
      Path parent = move.to().toAbsolutePath().getParent();
      if (parent != null && !Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
    }
    for (Move move : moves) {
      Files.move(move.from(), move.to(), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    for (Move move : moves) {
      Files.deleteIfExists(move.from());
    }
    Files.delete(folder);
  }
}
