package dev.tickproof.mission;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.mission.ScenarioAction.Direction;
import dev.tickproof.mission.ScenarioAction.FrameFault;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ScenarioWriterTest {
  private static final long DAY_US = 86_400_000_000L;
  private final Mission mission;

  ScenarioWriterTest() throws MissionException {
    mission = MissionReader.read(Missions.example("spacecraft"), List.of());
  }

  @Property(seed = "1", tries = 200)
  void whatIsWrittenReadsBackEqual(@ForAll("scenarios") Scenario scenario) throws MissionException {
    String text = ScenarioWriter.text(scenario);

    assertThat(ScenarioReader.read("saved.yaml", text, mission, ScenarioReader.Horizon.OPEN))
        .isEqualTo(scenario);
  }

  @net.jqwik.api.Example
  void everyActionHasAFormAndIsDrawnHere() {
    Class<?>[] all = ScenarioAction.class.getPermittedSubclasses();

    assertThat(ScenarioActions.FORMS.stream().<Class<?>>map(ActionForm::type))
        .containsExactlyInAnyOrder(all);
    assertThat(actions(1, 1, 1).stream().<Class<?>>map(Object::getClass)).contains(all);
  }

  @Provide
  Arbitrary<Scenario> scenarios() {
    Arbitrary<String> names =
        Arbitraries.strings()
            .withChars("aZ9 \t\n\r\"'\\#:：，{}[]!&*-任务\u0085\u2028\u3000\u00a0\ufeff")
            .ofMaxLength(12)
            .map(text -> (text + "🛰" + text).strip());
    Arbitrary<Optional<Duration>> lengths =
        Arbitraries.longs()
            .between(DAY_US * 1000, 366 * DAY_US * 1000)
            .map(Duration::ofNanos)
            .optional();
    Arbitrary<Scenario.Event> events =
        Combinators.combine(
                Arbitraries.longs().between(0, DAY_US), Arbitraries.longs().between(1, DAY_US),
                Arbitraries.integers().between(1, 65535), Arbitraries.randoms())
            .as(
                (atUs, spanUs, count, random) -> {
                  List<ScenarioAction> actions = actions(spanUs, count, random.nextInt(12));
                  return new Scenario.Event(
                      Duration.ofNanos(atUs * 1000), actions.get(random.nextInt(actions.size())));
                });
    return Combinators.combine(
            names,
            lengths,
            Arbitraries.longs()
                .map(OptionalLong::of)
                .optional()
                .map(seed -> seed.orElse(OptionalLong.empty())),
            Arbitraries.longs().between(0, 0xFFFF_FFFFL).map(Duration::ofSeconds).optional(),
            lengths,
            events.list().ofMaxSize(20))
        .as(Scenario::new);
  }

  private static List<ScenarioAction> actions(long spanUs, int count, int choice) {
    Duration span = Duration.ofNanos(spanUs * 1000);
    return List.of(
        new ScenarioAction.Reset(),
        new ScenarioAction.Switchover(),
        new ScenarioAction.MessagesFail(ScenarioAction.MessageFault.values()[choice % 4], count),
        new ScenarioAction.BusFails(ScenarioAction.BusName.values()[choice % 2], span),
        new ScenarioAction.Silent("gps", span),
        new ScenarioAction.Busy("aocc", span),
        new ScenarioAction.LosesTime("aocc"),
        new ScenarioAction.GpsOutage(span),
        new ScenarioAction.ReceiverSwitchover(span),
        new ScenarioAction.SignalFails(span),
        new ScenarioAction.Autonomous(choice % 2 == 0),
        new ScenarioAction.Force(),
        new ScenarioAction.Central(Duration.ofNanos(spanUs * (choice - 6))),
        new ScenarioAction.Uniform(Direction.STOP, 0),
        new ScenarioAction.Uniform(Direction.values()[1 + choice % 2], count),
        new ScenarioAction.Telecommand(Collections.nCopies(choice % 4, count % 256)),
        new ScenarioAction.GroundCorrection(),
        new ScenarioAction.NodeRestart(ScenarioAction.NetworkNode.values()[choice % 4]),
        new ScenarioAction.PulseSwitch(),
        new ScenarioAction.FramesFail(FrameFault.values()[choice % 2], count, Duration.ZERO),
        new ScenarioAction.FramesFail(
            FrameFault.values()[2 + choice % 2], count, Duration.ofNanos(spanUs)));
  }
}
