package dev.tickproof.mission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.tickproof.mission.ScenarioReader.Horizon;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioReaderTest {
  /** The first event is on line 4. */
  private static final String HEAD = "format: 1\nname: Test\nevents:\n";

  private static final Horizon HOUR =
      new Horizon(Optional.empty(), Optional.empty(), Duration.ofHours(1));

  @Test
  void readsSettingsAndSortsEvents() throws MissionException {
    String text =
        """
        format: 1
        name: A day
        duration: 1d
        seed: -7
        start: 4294967295s
        network_time: 2s
        events:
          - {at: 2h, do: uniform, direction: slower, every: 2000s}
          - at: 1.5 s
            do: Silent
            terminal: AOCC
            for: 250us
          - {at: 2h, do: telecommand, bytes: 86 ff D0 07}
        """;

    assertThat(ScenarioReader.read("s.yaml", text, mission("spacecraft"), HOUR))
        .isEqualTo(
            new Scenario(
                "A day",
                Optional.of(Duration.ofDays(1)),
                OptionalLong.of(-7),
                Optional.of(Duration.ofSeconds(4294967295L)),
                Optional.of(Duration.ofSeconds(2)),
                List.of(
                    new Scenario.Event(
                        Duration.ofMillis(1500),
                        new ScenarioAction.Silent("aocc", Duration.ofNanos(250_000))),
                    new Scenario.Event(
                        Duration.ofHours(2),
                        new ScenarioAction.Uniform(ScenarioAction.Direction.SLOWER, 2000)),
                    new Scenario.Event(
                        Duration.ofHours(2),
                        new ScenarioAction.Telecommand(List.of(0x86, 0xFF, 0xD0, 7))))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      hxmt | {at: 5, do: reset} | 4:10: at: "5" has no unit
      hxmt | {at: -1s, do: reset} | 4:10: at: "-1s" is out of limits
      hxmt | {at: 1500ns, do: reset} | is not a multiple of 1 µs
      hxmt | {at: 61min, do: reset} | 61 min is after the end of the run, at 1 h
      hxmt | {do: reset} | 4:5: at is missing
      hxmt | {at: 1s} | do is missing. Add it: one of reset, switchover
      hxmt | {at: 1s, do: rest} | "rest" is not an action. Did you mean reset?
      hxmt | {at: 1s, do: reset, for: 1s} | for: unknown key. reset takes at, do.
      hxmt | {at: 1s, at: 2s, do: reset} | at: is given twice
      hxmt | {at: 1s, do: gps_outage, fro: 1s} | fro: unknown key. Did you mean for?
      hxmt | {at: 1s, do: gps_outage, for: {a: b}} | for: has the wrong shape
      hxmt | {at: 1s, do: busy, terminal: aoc, for: 1s} | not a terminal of the mission. Did you mean aocc?
      hxmt | {at: 1s, do: loses_time, terminal: gps} | cannot lose it. Write aocc
      hxmt | {at: 1s, do: uniform, direction: faster} | every: steps need an interval
      hxmt | {at: 1s, do: uniform, direction: stop, every: 1s} | every: a stop has no interval
      hxmt | {at: 1s, do: uniform, direction: faster, every: 65536s} | is out of limits
      hxmt | {at: 1s, do: central, by: -0.5ns} | is finer than a nanosecond
      hxmt | {at: 1s, do: telecommand, bytes: 86 F} | "F" is not a byte
      hxmt | {at: 1s, do: pulse_switch} | pulse_switch needs a ptp section
      hxmt | reset | this is not an event
      geo-recovery | {at: 1s, do: gps_outage, for: 1s} | gps_outage needs a GPS receiver
      geo-recovery | {at: 1s, do: force} | force needs a correction section
      payload-network | {at: 1s, do: busy, terminal: aocc, for: 1s} | busy needs a restore
      payload-network | {at: 1s, do: frames_fail, fault: delayed} | late: a delayed frame needs a delay
      payload-network | {at: 1s, do: frames_fail, fault: lost, late: 1ms} | late: only a delayed or duplicated
      """)
  void aBadEventGetsOneProblemWithItsLine(String example, String event, String problem)
      throws MissionException {
    assertThat(problems(HEAD + "  - " + event, example, HOUR))
        .singleElement()
        .asString()
        .startsWith("s.yaml:4:")
        .contains(problem);
  }

  @Test
  void allProblemsComeAtOnceAndNoneFollowsFromAnother() throws MissionException {
    String text = "nmae: x\nduration: 2\nseed: 9223372036854775808\nevents:\n- {at: 2h, do: nap}";

    assertThat(problems(text, "hxmt", HOUR))
        .map(problem -> problem.substring(0, problem.indexOf(". ")))
        .containsExactly(
            "s.yaml:1:1: nmae: unknown key",
            "s.yaml:1:1: format is missing",
            "s.yaml:2:11: duration: \"2\" has no unit",
            "s.yaml:3:7: seed: \"9223372036854775808\" is not a seed",
            "s.yaml:5:16: do: \"nap\" is not an action");
  }

  @Test
  void theCommandLineOutranksTheFile() throws MissionException {
    String text = HEAD + "- {at: 2s, do: pulse_switch}\n- {at: 9s, do: reset}\nduration: 1h";
    Horizon shorter =
        new Horizon(
            Optional.of(Duration.ofSeconds(5)),
            Optional.of(Duration.ofSeconds(1)),
            Duration.ofHours(1));

    assertThat(problems(text, "spacecraft", shorter))
        .satisfiesExactly(
            first -> assertThat(first).contains("2 s is after the network's end, at 1 s"),
            second -> assertThat(second).contains("9 s is after the end of the run, at 5 s"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      '' | is empty. See examples/scenarios
      [reset] | this is not a scenario
      {format: 2, novelty: 1} | format 2 is newer than this Tickproof
      {format: 1, name: x, events: {at: 1s}} | events: is a list
      {format: 1, name: x, events: &a [*a]} | this is not an event
      {format: 1, name: x, duration: 367d} | is out of limits
      """)
  void aBadFileIsRefusedAsAScenario(String text, String problem) throws MissionException {
    assertThat(problems(text, "hxmt", HOUR)).singleElement().asString().contains(problem);
  }

  @Test
  void aFileAsWindowsSavesItReadsTheSame(@TempDir Path folder)
      throws IOException, MissionException {
    Path file = folder.resolve("s.yaml");
    Files.writeString(
        file,
        "\ufeff" + HEAD.replace("\n", "\r\n") + "- {at：1s，do：reset}",
        StandardCharsets.UTF_16LE);

    assertThat(ScenarioReader.read(file, mission("hxmt"), HOUR).events())
        .containsExactly(new Scenario.Event(Duration.ofSeconds(1), new ScenarioAction.Reset()));
  }

  private static Mission mission(String example) throws MissionException {
    return MissionReader.read(Missions.example(example), List.of());
  }

  private static List<String> problems(String text, String example, Horizon horizon)
      throws MissionException {
    Mission mission = mission(example);
    return assertThatExceptionOfType(MissionException.class)
        .isThrownBy(() -> ScenarioReader.read("s.yaml", text, mission, horizon))
        .actual()
        .problems();
  }
}
