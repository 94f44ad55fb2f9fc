package dev.tickproof.app.report;

import static dev.tickproof.app.evidence.Verdict.FAIL;
import static dev.tickproof.app.evidence.Verdict.PASS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickproof.app.evidence.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackTest {
  @TempDir Path out;

  @Test
  void checkingAFolderCreatesNothing() throws Exception {
    Pack.at(out.resolve("new/evidence"));
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void aSecondRunReplacesTheFirstAndLeavesOtherFilesAlone() throws Exception {
    Pack.at(out).write(Samples.evidence(PASS), Map.of("logs/a.log", "old", "logs/b.log", "old"));
    Files.writeString(out.resolve("logs/mine.log"), "mine");

    Pack.at(out).write(Samples.evidence(FAIL), Map.of("logs/a.log", "abc"));

    assertThat(contents())
        .containsOnlyKeys(
            "index.html", "evidence.json", "pack.sha256", "logs/a.log", "logs/mine.log")
        .containsEntry("logs/a.log", "abc");
    assertThat(contents().get("evidence.json")).contains("\n  \"verdict\": \"fail\"");
    // The hash of "abc" is the first example of FIPS 180.
    assertThat(contents().get("pack.sha256"))
        .contains("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad  logs/a.log\n")
        .hasLineCount(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"index.html", "evidence.json", "pack.sha256", "logs/a.log"})
  void aFileThatIsNoLongerOursIsRefusedBeforeTheRun(String name) throws Exception {
    Pack.at(out).write(Samples.evidence(PASS), Map.of("logs/a.log", "old"));
    Files.writeString(out.resolve(name), "{\"format\": 1, \"about\": \"Tickproof\"}");

    assertThatThrownBy(() -> Pack.at(out))
        .isInstanceOf(PackException.class)
        .hasMessageStartingWith(out.resolve(name) + ": ");
  }

  @Test
  void aUsersFileWithTheNameOfALogIsNotReplaced() throws Exception {
    Files.writeString(Files.createDirectory(out.resolve("logs")).resolve("a.log"), "mine");
    Pack pack = Pack.at(out);

    assertThatThrownBy(() -> pack.write(Samples.evidence(PASS), Map.of("logs/a.log", "new")))
        .isInstanceOf(PackException.class);
    assertThat(contents()).isEqualTo(Map.of("logs/a.log", "mine"));
  }

  @Test
  void aFailedWriteLeavesTheEarlierPackWhole() throws Exception {
    Pack.at(out).write(Samples.evidence(PASS), Map.of("logs/a.log", "old"));
    Map<String, String> before = contents();
    // Met only after every file is staged, when its folder is to be made.
    Path link = Files.createSymbolicLink(out.resolve("specs"), out.resolve("nowhere"));
    Map<String, String> extras = Map.of("logs/a.log", "new", "specs/A.tla", "new");

    assertThatIOException().isThrownBy(() -> Pack.at(out).write(Samples.evidence(FAIL), extras));

    Files.delete(link);
    assertThat(contents()).isEqualTo(before);
    assertThat(out).isDirectoryNotContaining("glob:**/.tickproof-*");
  }

  @Test
  void aFileInPlaceOfTheFolderIsRefused() throws IOException {
    Path file = Files.writeString(out.resolve("file"), "");
    assertThatThrownBy(() -> Pack.at(file.resolve("evidence")))
        .hasMessage(file + ": this is not a folder. Choose another --out.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../a.log", "logs/../../a.log", "logs//a.log", "index.html", ""})
  void anExtraFileMustHaveItsOwnPlaceInsideThePack(String path) throws PackException {
    Pack pack = Pack.at(out.resolve("deep/evidence"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> pack.write(Samples.evidence(PASS), Map.of(path, "")));
  }

  private Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(out.relativize(file).toString(), Files.readString(file));
      }
    }
    return contents;
  }
}
