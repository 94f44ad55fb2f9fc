package dev.tickproof.checker.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/**
 * Reads values and states as TLC prints them, and throws {@link IllegalArgumentException} on
 * anything else. Equal values read by one parser are one object, which keeps a large state graph
 * small. Not thread-safe.
 */
public final class ValueParser {
  /** TLC's own default limit on a set that it enumerates. */
  private static final long LARGEST_INTERVAL = 1_000_000;

  private final Map<TlaValue, TlaValue> interned = new HashMap<>();
  private final Map<String, TlaValue> variableValues = new HashMap<>();
  private String text = "";
  private int position;

  /** Reads exactly one value. */
  public TlaValue value(String source) {
    start(source);
    TlaValue value = next();
    if (!atEnd()) {
      throw expected("the end");
    }
    return value;
  }

  /** Reads values that follow one another, as PrintT leaves them. */
  public List<TlaValue> values(String source) {
    start(source);
    List<TlaValue> values = new ArrayList<>();
    while (!atEnd()) {
      values.add(next());
    }
    return List.copyOf(values);
  }

  /** Reads a state, a line {@code /\ name = value} for each variable, as a record. */
  public TlaValue state(String source) {
    return TlaValue.record(variables(source, name -> true));
  }

  /** Reads the wanted variables of a state, and skips the others unread. */
  public Map<String, TlaValue> variables(String source, Predicate<String> wanted) {
    Map<String, TlaValue> variables = new TreeMap<>();
    int from = 0;
    while (from < source.length()) {
      // No printed value holds a line that starts so, because strings have their breaks escaped.
      int next = source.indexOf("\n/\\ ", from);
      int end = next < 0 ? source.length() : next;
      start(source);
      position = from;
      accept("/\\");
      String name = name();
      expect("=");
      if (wanted.test(name)) {
        variables.put(
            name, variableValues.computeIfAbsent(source.substring(position, end), this::value));
      }
      from = end + 1;
    }
    return variables;
  }

  private void start(String source) {
    text = source;
    position = 0;
  }

  private TlaValue next() {
    TlaValue value = read();
    TlaValue known = interned.putIfAbsent(value, value);
    return known == null ? value : known;
  }

  private TlaValue read() {
    if (accept("\"")) {
      return string();
    } else if (accept("[")) {
      return record();
    } else if (accept("<<")) {
      return TlaValue.seq(elements(">>"));
    } else if (accept("{")) {
      return TlaValue.set(elements("}"));
    } else if (accept("TRUE")) {
      return TlaValue.of(true);
    } else if (accept("FALSE")) {
      return TlaValue.of(false);
    } else if (accept(ValueWriter.SMALLEST_INTEGER)) {
      return TlaValue.of(Integer.MIN_VALUE);
    } else if (accept("(")) {
      return function();
    }
    long low = integer();
    return accept("..") ? interval(low, integer()) : TlaValue.of(low);
  }

  private TlaValue interval(long low, long high) {
    if (high - low >= LARGEST_INTERVAL) {
      throw expected("an interval of at most " + LARGEST_INTERVAL + " integers");
    }
    return TlaValue.set(LongStream.rangeClosed(low, high).mapToObj(TlaValue::of).toList());
  }

  private List<TlaValue> elements(String close) {
    List<TlaValue> elements = new ArrayList<>();
    if (!accept(close)) {
      do {
        elements.add(next());
      } while (accept(","));
      expect(close);
    }
    return elements;
  }

  private TlaValue record() {
    RecordBuilder fields = TlaValue.record();
    do {
      String name = name();
      expect("|->");
      fields.with(name, next());
    } while (accept(","));
    expect("]");
    return fields.build();
  }

  private TlaValue function() {
    Map<TlaValue, TlaValue> entries = new TreeMap<>();
    do {
      TlaValue key = next();
      expect(":>");
      entries.putIfAbsent(key, next());
    } while (accept("@@"));
    expect(")");
    return TlaValue.function(entries);
  }

  private TlaValue string() {
    StringBuilder content = new StringBuilder();
    while (position < text.length()) {
      char c = text.charAt(position++);
      if (c == '"') {
        return TlaValue.of(content.toString());
      }
      if (c == '\\') {
        int escape = ValueWriter.ESCAPE_LETTERS.indexOf(peek());
        if (escape < 0) {
          throw expected("an escape");
        }
        position++;
        c = ValueWriter.SPECIAL_CHARACTERS.charAt(escape);
      }
      content.append(c);
    }
    throw expected("a closing quote");
  }

  private long integer() {
    boolean negative = accept("-");
    int from = position;
    while (peek() >= '0' && peek() <= '9') {
      position++;
    }
    if (from == position) {
      throw expected("a value");
    }
    long magnitude = Long.parseLong(text, from, position, 10);
    return negative ? -magnitude : magnitude;
  }

  private String name() {
    skipSpace();
    int from = position;
    while (Character.isLetterOrDigit(peek()) || peek() == '_') {
      position++;
    }
    if (from == position) {
      throw expected("a name");
    }
    return text.substring(from, position).intern();
  }

  private boolean accept(String token) {
    skipSpace();
    boolean found = text.startsWith(token, position);
    if (found) {
      position += token.length();
    }
    return found;
  }

  private void expect(String token) {
    if (!accept(token)) {
      throw expected(token);
    }
  }

  private boolean atEnd() {
    skipSpace();
    return position == text.length();
  }

  private void skipSpace() {
    while (position < text.length() && text.charAt(position) <= ' ') {
      position++;
    }
  }

  private char peek() {
    return position < text.length() ? text.charAt(position) : '\0';
  }

  private IllegalArgumentException expected(String what) {
    String rest = text.substring(position, Math.min(text.length(), position + 40));
    return new IllegalArgumentException(
        "Expected " + what + " at " + (rest.isEmpty() ? "the end" : "\"" + rest + "\"") + ".");
  }
}
