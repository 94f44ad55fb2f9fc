package dev.tickproof.checker.tlc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * TLC's output under {@code -tool}, split into its numbered messages.
 *
 * @param text the output without the marks around messages
 * @param loose the lines outside any message, which come from SANY or the JVM
 */
record TlcLog(List<Message> messages, String text, List<String> loose) {
  // The numbers are those of tlc2.output.EC.
  static final int GENERAL = 1000;
  static final int ASSUMPTION_FALSE = 2104;
  static final int INVARIANT_VIOLATED_INITIALLY = 2107;
  static final int PROPERTY_VIOLATED_INITIALLY = 2108;
  static final int INVARIANT_VIOLATED = 2110;
  static final int ACTION_PROPERTY_VIOLATED = 2112;
  static final int DEADLOCK = 2114;
  static final int TEMPORAL_PROPERTY_VIOLATED = 2116;
  static final int BEHAVIOUR_FOLLOWS = 2121;
  static final int BACK_TO_STATE = 2122;
  static final int UNCHANGED_VARIABLE_CHANGED = 2143;
  static final int FINISHED = 2186;
  static final int INITIAL_STATES = 2190;
  static final int INITIAL_STATES_WITH_REPEATS = 2191;
  static final int CHECKING_LIVENESS = 2192;
  static final int SUCCESS = 2193;
  static final int DEPTH = 2194;
  static final int STATISTICS = 2199;
  static final int ONLY_STATE = 2216;
  static final int STATE = 2217;
  static final int STUTTERING = 2218;
  static final int CONSTANT_FORMULA = 2230;
  static final int VERSION = 2262;
  static final int COUNTEREXAMPLE_FOLLOWS = 2264;
  static final int CHECKED_LIVENESS = 2267;
  static final int GARBAGE_COLLECTOR_ADVICE = 2401;

  private static final Pattern START = Pattern.compile("@!@!@STARTMSG (-?\\d+):(\\d+) @!@!@");
  private static final Pattern END = Pattern.compile("@!@!@ENDMSG -?\\d+ @!@!@");
  private static final Pattern NUMBER = Pattern.compile("\\d[\\d,]*");

  /** One message. The severities are those of tlc2.output.MP. */
  record Message(int code, int severity, String text) {
    boolean isError() {
      return severity == 1 || severity == 2;
    }

    boolean isWarning() {
      return severity == 3;
    }

    /** The whole number at that index among those in the text. */
    long number(int index) {
      return NUMBER
          .matcher(text)
          .results()
          .skip(index)
          .map(digits -> Long.parseLong(digits.group().replace(",", "")))
          .findFirst()
          .orElseThrow(() -> new IllegalArgumentException("A count is missing from: " + text));
    }
  }

  static TlcLog parse(String output) {
    List<Message> messages = new ArrayList<>();
    List<String> loose = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    Matcher outermost = START.matcher("");
    int depth = 0;
    int from = 0;
    // An error can quote another message, marks and all.
    for (String line : output.lines().toList()) {
      Matcher start = START.matcher(line);
      boolean isMark = line.endsWith(" @!@!@");
      if (isMark && start.find()) {
        text.append(line, 0, start.start());
        if (depth++ == 0) {
          outermost = start;
          from = text.length();
        }
      } else if (depth > 0 && END.matcher(line).matches()) {
        if (--depth == 0) {
          messages.add(message(outermost, text.substring(from)));
        }
      } else {
        text.append(line).append('\n');
        if (depth == 0 && !line.isBlank()) {
          loose.add(line);
        }
      }
    }
    if (depth > 0) {
      messages.add(new Message(GENERAL, 1, "Its output breaks off in: " + text.substring(from)));
    }
    return new TlcLog(List.copyOf(messages), text.toString(), List.copyOf(loose));
  }

  private static Message message(Matcher start, String body) {
    return new Message(
        Integer.parseInt(start.group(1)), Integer.parseInt(start.group(2)), body.strip());
  }

  Optional<Message> last(int code) {
    return messages.stream().filter(message -> message.code() == code).reduce((a, b) -> b);
  }

  boolean has(int code) {
    return last(code).isPresent();
  }

  /** The errors, without those that only introduce a trace. */
  List<Message> errors() {
    return messages.stream()
        .filter(Message::isError)
        .filter(
            error -> error.code() != BEHAVIOUR_FOLLOWS && error.code() != COUNTEREXAMPLE_FOLLOWS)
        .toList();
  }

  String version() {
    return last(VERSION).map(Message::text).orElse("");
  }

  /** Zero where TLC stopped before it had any. */
  Statistics statistics() {
    int depth = last(DEPTH).map(message -> Math.toIntExact(message.number(0))).orElse(0);
    return last(STATISTICS)
        .map(counts -> new Statistics(counts.number(0), counts.number(1), depth))
        .orElse(new Statistics(0, 0, depth));
  }
}
