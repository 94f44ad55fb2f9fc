package dev.tickproof.mission;

import dev.tickproof.mission.ScenarioAction.Direction;
import dev.tickproof.mission.ScenarioAction.FrameFault;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads one event, and holds it against the mission and the length of the run. */
final class EventReader {
  private static final List<String> ACTIONS =
      ScenarioActions.FORMS.stream().map(ActionForm::name).toList();

  private final Mission mission;
  private final Duration end;
  private final Duration networkEnd;

  EventReader(Mission mission, Duration end, Duration networkEnd) {
    this.mission = mission;
    this.end = end;
    this.networkEnd = networkEnd;
  }

  /** Empty only if a problem has been reported. */
  Optional<Scenario.Event> read(Entries event) {
    Optional<ActionForm<?>> form = form(event);
    form.ifPresent(known -> event.allowOnly(keys(known), known.name()));
    Optional<Duration> at = event.required(Fields.AT);
    at.ifPresent(
        time ->
            checkTime(
                event, time, form.map(ActionForm::target).equals(Optional.of(Target.NETWORK))));
    return form.flatMap(known -> action(event, known))
        .flatMap(action -> at.map(time -> new Scenario.Event(time, action)));
  }

  private static Optional<ActionForm<?>> form(Entries event) {
    String choices = "one of " + String.join(", ", ACTIONS);
    Optional<String> name =
        event.required(Fields.DO, choices).map(text -> text.toLowerCase(Locale.ROOT));
    name.filter(text -> !ACTIONS.contains(text))
        .ifPresent(
            text ->
                event.reject(
                    Fields.DO,
                    Excerpt.quoted(text) + " is not an action. " + advice(text, ACTIONS)));
    return name.filter(ACTIONS::contains)
        .map(text -> ScenarioActions.FORMS.get(ACTIONS.indexOf(text)));
  }

  private static List<String> keys(ActionForm<?> form) {
    return Stream.concat(Stream.of(Fields.AT, Fields.DO), form.fields().stream())
        .map(Field::key)
        .toList();
  }

  private void checkTime(Entries event, Duration at, boolean onNetwork) {
    if (at.compareTo(end) > 0) {
      event.reject(
          Fields.AT,
          Durations.format(at)
              + " is after the end of the run, at "
              + Durations.format(end)
              + ". Move the event, or lengthen the run with duration or --duration.");
    } else if (onNetwork && at.compareTo(networkEnd) > 0) {
      event.reject(
          Fields.AT,
          Durations.format(at)
              + " is after the network's end, at "
              + Durations.format(networkEnd)
              + ". Move the event, or lengthen network_time or --network-time.");
    }
  }

  private Optional<ScenarioAction> action(Entries event, ActionForm<?> form) {
    boolean aboard = form.target().isIn(mission);
    if (!aboard) {
      event.reject(
          Fields.DO,
          form.name()
              + " needs "
              + form.target().needs()
              + ", which the mission lacks. Remove the event, or add that to the mission.");
    }
    form.fields().forEach(event::required);
    if (form.fields().stream().anyMatch(event::isSpoilt)) {
      return Optional.empty();
    }
    ScenarioAction action = form.build().apply(event);
    if (aboard && form.fields().contains(Fields.TERMINAL)) {
      checkTerminal(event, action instanceof ScenarioAction.LosesTime);
    } else if (action instanceof ScenarioAction.Uniform uniform) {
      checkInterval(event, uniform);
    } else if (action instanceof ScenarioAction.FramesFail frames) {
      checkLateness(event, frames);
    }
    return Optional.of(action);
  }

  private void checkTerminal(Entries event, boolean mustFollow) {
    String name = ScenarioActions.terminal(event);
    List<String> all = terminals(terminal -> true);
    List<String> followers = terminals(terminal -> terminal.kind() == TerminalKind.FOLLOWER);
    if (!all.contains(name)) {
      event.reject(
          Fields.TERMINAL,
          Excerpt.quoted(name) + " is not a terminal of the mission. " + advice(name, all));
    } else if (mustFollow && !followers.contains(name)) {
      event.reject(
          Fields.TERMINAL,
          name
              + " does not follow the CTU's time, so it cannot lose it. "
              + (followers.isEmpty()
                  ? "The mission has no follower"
                  : "Write " + String.join(" or ", followers))
              + "; for a receiver, use gps_outage.");
    }
  }

  private List<String> terminals(Predicate<Terminal> wanted) {
    return Target.terminals(mission).stream().filter(wanted).map(Terminal::name).toList();
  }

  private static void checkInterval(Entries event, ScenarioAction.Uniform uniform) {
    boolean stops = uniform.direction() == Direction.STOP;
    if (stops != (uniform.intervalSeconds() == 0)) {
      event.reject(
          Fields.EVERY,
          stops
              ? "a stop has no interval. Remove this key."
              : "steps need an interval. Give one from 1s to 65535s.");
    }
  }

  private static void checkLateness(Entries event, ScenarioAction.FramesFail frames) {
    if (frames.fault() == FrameFault.DELAYED && frames.late().isZero()) {
      event.reject(Fields.LATE, "a delayed frame needs a delay. Give one, such as 500us.");
    } else if (!frames.late().isZero()
        && (frames.fault() == FrameFault.LOST || frames.fault() == FrameFault.CORRUPTED)) {
      event.reject(Fields.LATE, "only a delayed or duplicated frame is late. Remove this key.");
    }
  }

  private static String advice(String word, List<String> choices) {
    return Spelling.nearest(word, choices)
        .map(meant -> "Did you mean " + meant + "?")
        .orElse("Write one of " + String.join(", ", choices) + ".");
  }
}
