package dev.tickproof.mission;

import static dev.tickproof.mission.Missions.MINIMAL;
import static dev.tickproof.mission.Missions.read;
import static dev.tickproof.mission.Missions.restore;
import static dev.tickproof.mission.Missions.setting;
import static java.time.Duration.ZERO;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MissionReaderTest {

  private static Duration micros(long count) {
    return Duration.ofNanos(count * 1000);
  }

  @Test
  void fillsInEveryDefault() throws MissionException {
    Mission mission = read(MINIMAL);

    assertThat(mission.name()).isEqualTo("HXMT");
    assertThat(mission.clock()).isEqualTo(new ClockSpec(micros(25), 500));
    assertThat(mission.faults()).isEqualTo(new Faults(2, 2, 1));
    assertThat(mission.guards()).containsExactly(Guard.values());
    assertThat(mission.restore())
        .contains(
            new RestoreSpec(
                List.of(
                    new Terminal("aocc", 1, TerminalKind.FOLLOWER, ZERO),
                    new Terminal("gps", 2, TerminalKind.GNSS, micros(505))),
                List.of(
                    new Terminal("store_a", 3, TerminalKind.STORE, ZERO),
                    new Terminal("store_b", 4, TerminalKind.STORE, ZERO)),
                ofSeconds(1),
                new Range(micros(150), micros(250)),
                new Range(micros(300), micros(500)),
                micros(200),
                micros(400),
                ofMillis(1),
                AnswerMode.FIXED_WAIT,
                ofMillis(125),
                ofSeconds(60),
                new Range(ZERO, ofSeconds(10))));
  }

  @Test
  void putsEachStatedValueInItsOwnField() throws MissionException {
    String text =
        MINIMAL
            + """
              stores: [memory]
              send_compensation: 1us
              compute_compensation: 2us
              answer: service_request
              poll_period: 3ms
              refresh_period: 4s
              reset_time: 5s
            terminals:
              aocc: {kind: gnss}
              gps: {kind: follower, offset: 6us}
              memory: {address: 1}
            faults: {resets: 7, lost_messages: 8, lost_clocks: 0}
            guards: {fresh_difference: false}
            """;
    RestoreSpec restore = restore(text);

    assertThat(restore.sources())
        .containsExactly(
            new Terminal("aocc", 2, TerminalKind.GNSS, micros(505)),
            new Terminal("gps", 3, TerminalKind.FOLLOWER, micros(6)));
    assertThat(restore.stores())
        .containsExactly(new Terminal("memory", 1, TerminalKind.STORE, ZERO));
    assertThat(restore.sendCompensation()).isEqualTo(micros(1));
    assertThat(restore.computeCompensation()).isEqualTo(micros(2));
    assertThat(restore.answer()).isEqualTo(AnswerMode.SERVICE_REQUEST);
    assertThat(restore.pollPeriod()).isEqualTo(ofMillis(3));
    assertThat(restore.refreshPeriod()).isEqualTo(ofSeconds(4));
    assertThat(restore.resetTime()).isEqualTo(new Range(ofSeconds(5), ofSeconds(5)));
    assertThat(read(text).faults()).isEqualTo(new Faults(7, 8, 0));
    assertThat(read(text).guards())
        .contains(Guard.HOLD_DISTRIBUTION)
        .doesNotContain(Guard.FRESH_DIFFERENCE);
  }

  @Test
  void aSectionThatIsLeftOutHasNoValuesAndNoSettings() throws MissionException {
    Mission mission = read("format: 1\nname: Bare");

    assertThat(mission.restore()).isEmpty();
    assertThat(mission.settings())
        .extracting(Setting::key)
        .contains("clock.tick")
        .noneMatch(key -> key.startsWith("restore"));
  }

  @Test
  void leavesAWaitBelowTheLatenciesToTheModelChecker() throws MissionException {
    assertThat(restore(MINIMAL, "restore.wait=1ns").waitTime()).isEqualTo(Duration.ofNanos(1));
  }

  @ParameterizedTest
  @CsvSource({
    "5e-7, 500",
    "0.5ppm, 500",
    "500 PPB, 500",
    "0, 0",
    "1e-10, 1",
    "1.2ppb, 2",
    "1e-3, 1000000"
  })
  void roundsTheDriftUpToAWholePartPerBillion(String drift, long ppb) throws MissionException {
    assertThat(read(MINIMAL, "clock.drift=" + drift).clock().driftPpb()).isEqualTo(ppb);
  }

  @ParameterizedTest
  @CsvSource({"1ms, 1000", "16us, 62500", "15.625us, 64000"})
  void acceptsTicksWhoseCountFitsAWord(String tick, int perSecond) throws MissionException {
    assertThat(read(MINIMAL, "clock.tick=" + tick).clock().ticksPerSecond()).isEqualTo(perSecond);
  }

  @Test
  void settingsGiveTextValueAndOrigin() throws MissionException {
    Mission mission = read(MINIMAL, "restore.accuracy=2ms");
    List<BigDecimal> ends = List.of(new BigDecimal("0.00015"), new BigDecimal("0.00025"));

    assertThat(mission.settings())
        .containsSubsequence(
            new Setting("clock.drift", "0.5 ppm", new BigDecimal("5e-7"), Origin.DEFAULT),
            new Setting("restore.sources", "aocc, gps", List.of("aocc", "gps"), Origin.STATED),
            new Setting("restore.wait", "1 s", BigDecimal.ONE, Origin.STATED),
            new Setting("restore.send_latency", "150 µs .. 250 µs", ends, Origin.ASSUMED),
            new Setting("restore.accuracy", "2 ms", new BigDecimal("0.002"), Origin.OVERRIDE),
            new Setting("guards.fresh_difference", "true", true, Origin.DEFAULT));
  }

  @Test
  void onlyACommentOnItsLineMarksAValueAssumed() throws MissionException {
    Mission mission =
        read(
            """
            format: 1 # unassumed
            # assumed
            name: "🛰🛰 # assumed"
            faults: {resets: 1, lost_clocks: 0} # Assumed.
            """);

    assertThat(setting(mission, "format").origin()).isEqualTo(Origin.STATED);
    assertThat(setting(mission, "name").origin()).isEqualTo(Origin.STATED);
    assertThat(setting(mission, "faults.resets").origin()).isEqualTo(Origin.ASSUMED);
    assertThat(setting(mission, "faults.lost_messages").origin()).isEqualTo(Origin.DEFAULT);
  }

  @Test
  void switchingAGuardEqualsOverridingIt() throws MissionException {
    Mission switched = read(MINIMAL).withGuard(Guard.SOURCE_VALIDITY, false);

    assertThat(switched.guarded(Guard.SOURCE_VALIDITY)).isFalse();
    assertThat(switched).isEqualTo(read(MINIMAL, "guards.source_validity=false"));
    assertThat(switched.withGuard(Guard.SOURCE_VALIDITY, true).guards())
        .containsExactly(Guard.values());
  }

  @ParameterizedTest
  @ValueSource(strings = {"[gps,aocc]", "gps,aocc", " [ GPS, 'aocc' ] ", "\"gps\",\"aocc\""})
  void anOverrideTakesAListInSeveralSpellings(String list) throws MissionException {
    assertThat(restore(MINIMAL, "restore.sources=" + list).sources())
        .extracting(Terminal::name)
        .containsExactly("gps", "aocc");
  }

  @Test
  void overridesMayAddKeysAndTheLaterOfTwoHolds() throws MissionException {
    Mission mission =
        read(MINIMAL, "faults.resets=3", "faults.resets=4", "name=a=b: #1", "restore.stores=[]");

    assertThat(mission.faults().resets()).isEqualTo(4);
    assertThat(mission.name()).isEqualTo("a=b: #1");
    assertThat(mission.restore().orElseThrow().stores()).isEmpty();
  }

  @Test
  void anOverrideMayDropASourceThatHasAnEntry() throws MissionException {
    Mission mission = read(MINIMAL + "terminals: {gps: {address: 1}}", "restore.sources=aocc");

    assertThat(mission.restore().orElseThrow().sources())
        .containsExactly(new Terminal("aocc", 1, TerminalKind.FOLLOWER, ZERO));
    assertThat(mission.settings()).noneMatch(setting -> setting.key().contains("gps"));
  }
}
