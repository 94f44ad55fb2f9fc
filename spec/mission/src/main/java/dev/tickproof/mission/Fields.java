package dev.tickproof.mission;

import dev.tickproof.mission.ScenarioAction.BusName;
import dev.tickproof.mission.ScenarioAction.Direction;
import dev.tickproof.mission.ScenarioAction.FrameFault;
import dev.tickproof.mission.ScenarioAction.MessageFault;
import dev.tickproof.mission.ScenarioAction.NetworkNode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Every key of a scenario file, with its limits. */
final class Fields {
  private static final Duration MICROSECOND = Duration.ofNanos(1000);
  private static final Duration SECOND = Duration.ofSeconds(1);
  private static final DurationType ANY_TIME = DurationType.upTo(Scenario.LONGEST);
  private static final DurationType SOME_TIME = DurationType.positiveUpTo(Scenario.LONGEST);

  static final Field<Integer> FORMAT = new Field<>("format", Keys.FORMAT.type());
  static final Field<String> NAME = new Field<>("name", Keys.NAME.type());
  static final Field<Duration> DURATION = new Field<>("duration", SOME_TIME);
  static final Field<Long> SEED = new Field<>("seed", new SeedSyntax());
  static final Field<Duration> START = new Field<>("start", wholeSecondsUpTo(0xFFFF_FFFFL));
  static final Field<Duration> NETWORK_TIME = new Field<>("network_time", SOME_TIME);
  static final String EVENTS = "events";

  static final Field<Duration> AT = new Field<>("at", new SteppedDuration(ANY_TIME, MICROSECOND));
  static final Field<String> DO = new Field<>("do", new TextType(80));
  static final Field<Duration> FOR =
      new Field<>("for", new SteppedDuration(SOME_TIME, MICROSECOND));
  static final Field<Integer> COUNT =
      new Field<>("count", new CountType(1, 1_000_000), Optional.of(1));
  static final Field<String> TERMINAL = new Field<>("terminal", new TextType(80));
  static final Field<BusName> BUS = choice("bus", BusName.values());
  static final Field<MessageFault> MESSAGE_FAULT = choice("fault", MessageFault.values());
  static final Field<Boolean> ENABLED = new Field<>("enabled", ChoiceType.SWITCH);
  static final Field<Duration> BY =
      new Field<>(
          "by",
          new DurationType(
              Duration.ofSeconds(Integer.MIN_VALUE), Duration.ofSeconds(Integer.MAX_VALUE)));
  static final Field<Direction> DIRECTION = choice("direction", Direction.values());
  static final Field<Duration> EVERY =
      new Field<>("every", wholeSecondsUpTo(0xFFFF), Optional.of(Duration.ZERO));
  static final Field<List<Integer>> BYTES = new Field<>("bytes", new BytesSyntax(64));
  static final Field<NetworkNode> NODE = choice("node", NetworkNode.values());
  static final Field<FrameFault> FRAME_FAULT = choice("fault", FrameFault.values());
  static final Field<Duration> LATE = new Field<>("late", ANY_TIME, Optional.of(Duration.ZERO));

  private Fields() {}

  private static Syntax<Duration> wholeSecondsUpTo(long seconds) {
    return new SteppedDuration(DurationType.upTo(Duration.ofSeconds(seconds)), SECOND);
  }

  private static <T> Field<T> choice(String key, T[] choices) {
    return new Field<>(key, new ChoiceType<>(List.of(choices)));
  }
}
