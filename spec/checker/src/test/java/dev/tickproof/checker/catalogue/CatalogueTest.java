package dev.tickproof.checker.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickproof.checker.library.SpecLibrary;
import dev.tickproof.checker.sany.Sany;
import dev.tickproof.mission.Guard;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tla2sany.semantic.ModuleNode;

class CatalogueTest {
  private static final Catalogue CATALOGUE = Catalogue.bundled();
  private static final int ACTION_LEVEL = 2;

  /** A step property checked as a state one, or the reverse, would miss violations. */
  @Test
  void eachPropertyAndPremiseIsDefinedAtTheLevelOfItsKind(@TempDir Path folder) throws Exception {
    SpecLibrary.bundled().writeTo(folder);
    Map<Property.Kind, Integer> levels =
        Map.of(
            Property.Kind.ADVICE,
            0,
            Property.Kind.ALWAYS,
            1,
            Property.Kind.EVERY_STEP,
            ACTION_LEVEL,
            Property.Kind.EVENTUALLY,
            3);
    Map<Operator, Integer> expected = new LinkedHashMap<>();
    for (RequirementEntry requirement : CATALOGUE.requirements()) {
      requirement
          .properties()
          .forEach(each -> expected.put(each.operator(), levels.get(each.kind())));
      requirement.premises().forEach(premise -> expected.putIfAbsent(premise, ACTION_LEVEL));
    }
    Map<String, ModuleNode> modules = new HashMap<>();
    for (Map.Entry<Operator, Integer> each : expected.entrySet()) {
      String module = each.getKey().module();
      if (!modules.containsKey(module)) {
        modules.put(module, Sany.parse(folder.resolve(module + ".tla")));
      }
      assertThat(modules.get(module).getOpDef(each.getKey().name()).getLevel())
          .as(each.getKey().toString())
          .isEqualTo(each.getValue());
    }
  }

  @Test
  void everyGuardHasItsHazard() {
    assertThat(CATALOGUE.hazards())
        .extracting(HazardEntry::guard)
        .containsExactlyInAnyOrder(Guard.values());
  }

  @Test
  void aMistypedKeyIsRefusedRatherThanDroppingAProperty() {
    String root = "{format: 1, papers: {p: Paper}, parts: [x]}";
    String part =
        """
        requirements:
          - {id: X-1, title: t, text: t, paper: p, section: s, premises: [M.P], allways: {M.Q: q}}
        """;
    assertThatThrownBy(() -> Catalogue.parse(name -> name.endsWith("/x") ? part : root))
        .hasMessageContaining("X-1 has the unknown key allways");
  }
}
