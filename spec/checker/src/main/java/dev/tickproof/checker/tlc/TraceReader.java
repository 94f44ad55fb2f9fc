package dev.tickproof.checker.tlc;

import dev.tickproof.checker.tlc.TlcLog.Message;
import dev.tickproof.checker.value.ValueParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the counterexample out of TLC's messages. */
final class TraceReader {
  private static final Pattern ACTION = Pattern.compile("<(\\w+)");

  private TraceReader() {}

  static Trace read(TlcLog log) {
    ValueParser parser = new ValueParser();
    List<Trace.Step> steps = new ArrayList<>();
    Optional<Trace.Loop> loop = Optional.empty();
    for (Message message : log.messages()) {
      switch (message.code()) {
        case TlcLog.INVARIANT_VIOLATED_INITIALLY, TlcLog.PROPERTY_VIOLATED_INITIALLY ->
            steps.add(new Trace.Step(Trace.INITIAL, parser.state(afterHeading(message))));
        case TlcLog.STATE -> {
          if (message.number(0) != steps.size() + 1) {
            throw new IllegalArgumentException("State " + (steps.size() + 1) + " is missing.");
          }
          String action = steps.isEmpty() ? Trace.INITIAL : action(message);
          steps.add(new Trace.Step(action, parser.state(afterHeading(message))));
        }
        case TlcLog.ONLY_STATE ->
            steps.add(new Trace.Step(Trace.INITIAL, parser.state(message.text())));
        case TlcLog.STUTTERING -> loop = Optional.of(new Trace.Stuttering());
        case TlcLog.BACK_TO_STATE ->
            loop = Optional.of(new Trace.BackTo((int) message.number(0) - 1, action(message)));
        default -> {}
      }
    }
    return new Trace(steps, loop);
  }

  private static String afterHeading(Message message) {
    return message.text().substring(message.text().indexOf('\n') + 1);
  }

  private static String action(Message message) {
    Matcher name = ACTION.matcher(message.text().lines().findFirst().orElse(""));
    return name.find() ? name.group(1) : "";
  }
}
