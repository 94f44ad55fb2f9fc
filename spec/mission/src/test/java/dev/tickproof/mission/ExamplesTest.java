package dev.tickproof.mission;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExamplesTest {

  private static Mission example(String name) throws MissionException {
    return MissionReader.read(Missions.example(name), List.of());
  }

  @Test
  void hxmtHasThePapersTickSourcesAndWait() throws MissionException {
    Mission hxmt = example("hxmt");
    RestoreSpec restore = hxmt.restore().orElseThrow();

    assertThat(hxmt.clock().ticksPerSecond()).isEqualTo(40_000);
    assertThat(restore.sources()).extracting(Terminal::name).containsExactly("aocc", "gps");
    assertThat(restore.waitTime()).isEqualTo(Duration.ofSeconds(1));
    assertThat(Missions.setting(hxmt, "restore.accuracy").origin()).isEqualTo(Origin.ASSUMED);
  }

  @Test
  void geoRecoveryHasNoReceiverAndNoDrift() throws MissionException {
    Mission geo = example("geo-recovery");

    assertThat(geo.clock()).isEqualTo(new ClockSpec(Duration.ofNanos(16_000), 0));
    assertThat(geo.restore().orElseThrow().sources())
        .extracting(Terminal::kind)
        .containsExactly(TerminalKind.FOLLOWER, TerminalKind.FOLLOWER);
  }

  @Test
  void unguardedDiffersFromSpacecraftOnlyInItsNameAndGuards() throws MissionException {
    Mission spacecraft = example("spacecraft");
    Mission unguarded = example("unguarded");

    assertThat(spacecraft.guards()).containsExactly(Guard.values());
    assertThat(unguarded.guards()).isEmpty();
    assertThat(unguarded.settings())
        .filteredOn(setting -> !setting.key().matches("name|guards\\..*"))
        .isNotEmpty()
        .isSubsetOf(spacecraft.settings())
        .hasSize(spacecraft.settings().size() - 1 - Guard.values().length);
  }

  @Test
  void theTemplateHasTheValuesOfTheSpacecraftExample() throws MissionException {
    Mission template = Missions.read(MissionTemplate.text());

    assertThat(template)
        .usingRecursiveComparison()
        .ignoringFields("name", "settings")
        .isEqualTo(example("spacecraft"));
  }

  @Test
  void theTemplateShowsEveryKeyAndItsCommentedLinesAreTheDefaults() throws MissionException {
    String text = MissionTemplate.text();
    String uncommented = text.replaceAll("(?m)^( *)# ( *[a-z_]+:)", "$1$2");

    assertThat(Keys.all())
        .allSatisfy(key -> assertThat(text).contains(KeyPath.leaf(key.path()) + ":"));
    assertThat(uncommented).contains("\nterminals:\n  gps:\n");
    assertThat(Missions.restore(uncommented)).isEqualTo(Missions.restore(text));
  }
}
