package dev.tickproof.checker.sany;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tla2sany.semantic.ModuleNode;

class SanyTest {
  @TempDir Path folder;

  private Path module(String name, String body) throws IOException {
    return Files.writeString(
        folder.resolve(name + ".tla"), "---- MODULE " + name + " ----\n" + body + "\n====\n");
  }

  @Test
  void findsNeighboursAndStandardModules() throws IOException {
    module("Base", "EXTENDS Integers\nOne == 1");
    ModuleNode top = Sany.parse(module("Top", "EXTENDS Base\nTwo == One + 1"));

    assertThat(top.getOpDef("Two")).isNotNull();
    assertThat(top.getExtendedModuleSet().stream().filter(ModuleNode::isStandard))
        .extracting(module -> module.getName().toString())
        .containsExactlyInAnyOrder("Integers", "Naturals");
  }

  @Test
  void gathersEverySemanticError() throws IOException {
    Path file = module("Top", "A == x\nB ==  y");

    assertThatThrownBy(() -> Sany.parse(file))
        .isInstanceOf(SpecException.class)
        .hasMessage("Top.tla:2:6: Unknown operator: `x'.\nTop.tla:3:7: Unknown operator: `y'.");
  }

  @Test
  void placesASyntaxErrorInTheModuleThatHasIt() throws IOException {
    module("Base", "A == 1\nB == IF A THEN )");
    Path file = module("Top", "EXTENDS Base");

    assertThatThrownBy(() -> Sany.parse(file))
        .hasMessageStartingWith("Base.tla:3:")
        .hasMessageContaining("Syntax error")
        .hasMessageNotContaining("\n");
  }

  @Test
  void namesAMissingModule() throws IOException {
    Path file = module("Top", "EXTENDS Absent");

    assertThatThrownBy(() -> Sany.parse(file))
        .hasMessageStartingWith("Top.tla:1:1: Cannot find source file for module Absent");
    assertThatThrownBy(() -> Sany.parse(folder.resolve("Absent.tla")))
        .hasMessageContaining("no such file");
  }

  @Test
  void refusesANameThatTwoExtendedModulesDefine() throws IOException {
    module("Left", "Limit == 1");
    module("Right", "Limit == 2");
    Path file = module("Top", "EXTENDS Left, Right");

    assertThatThrownBy(() -> Sany.parse(file))
        .isInstanceOf(SpecException.class)
        .hasMessageContaining("Limit");
  }

  @Test
  void parsesFromManyThreads() throws IOException {
    for (int i = 0; i < 8; i++) {
      module("M" + i, "EXTENDS Integers\nA == -" + i);
    }

    assertThat(
            IntStream.range(0, 8)
                .parallel()
                .mapToObj(i -> Sany.parse(folder.resolve("M" + i + ".tla")).getName().toString()))
        .containsExactly("M0", "M1", "M2", "M3", "M4", "M5", "M6", "M7");
  }
}
