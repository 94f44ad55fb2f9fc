package dev.tickproof.checker.value;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Writes a value as a TLA+ expression. */
final class ValueWriter {
  /** TLC reads the digits before the sign, and 2147483648 is too big for it. */
  static final String SMALLEST_INTEGER = "(-2147483647 - 1)";

  static final String SPECIAL_CHARACTERS = "\"\\\n\t\r\f";
  static final String ESCAPE_LETTERS = "\"\\ntrf";

  /** Names that cannot be keywords, which are in capitals or begin with WF_ or SF_. */
  private static final Pattern FIELD_NAME =
      Pattern.compile("(?![WS]F_)(?:[A-Z]|(?=.*[a-z])[A-Za-z]\\w*)");

  private final StringBuilder out = new StringBuilder();

  private ValueWriter() {}

  static String write(TlaValue value) {
    ValueWriter writer = new ValueWriter();
    writer.value(value);
    return writer.out.toString();
  }

  private void value(TlaValue value) {
    if (value instanceof TlaValue.Int) {
      integer(value.asLong());
    } else if (value instanceof TlaValue.Bool) {
      out.append(value.asBoolean() ? "TRUE" : "FALSE");
    } else if (value instanceof TlaValue.Str) {
      string(value.asString());
    } else if (value instanceof TlaValue.Seq) {
      join("<<", value.asList(), ", ", ">>", this::value);
    } else if (value instanceof TlaValue.Set) {
      join("{", value.asList(), ", ", "}", this::value);
    } else if (value instanceof TlaValue.Rec rec && areFieldNames(rec.fields().keySet())) {
      join("[", rec.fields().entrySet(), ", ", "]", this::field);
    } else {
      join("(", value.asMap().entrySet(), " @@ ", ")", this::entry);
    }
  }

  private static boolean areFieldNames(Set<String> names) {
    return names.stream().allMatch(name -> FIELD_NAME.matcher(name).matches());
  }

  private void field(Map.Entry<String, TlaValue> field) {
    out.append(field.getKey()).append(" |-> ");
    value(field.getValue());
  }

  private void entry(Map.Entry<TlaValue, TlaValue> entry) {
    value(entry.getKey());
    out.append(" :> ");
    value(entry.getValue());
  }

  private void integer(long value) {
    if (value != (int) value) {
      throw new IllegalArgumentException(value + " does not fit TLC's 32-bit integers.");
    }
    out.append(value == Integer.MIN_VALUE ? SMALLEST_INTEGER : Long.toString(value));
  }

  private void string(String text) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int special = SPECIAL_CHARACTERS.indexOf(c);
      if (special >= 0) {
        out.append('\\').append(ESCAPE_LETTERS.charAt(special));
      } else if (c < ' ') {
        throw new IllegalArgumentException(
            String.format(Locale.ROOT, "A TLA+ string cannot hold the character U+%04X.", (int) c));
      } else {
        out.append(c);
      }
    }
    out.append('"');
  }

  private <T> void join(
      String open, Collection<T> items, String separator, String close, Consumer<T> writer) {
    out.append(open);
    String before = "";
    for (T item : items) {
      out.append(before);
      writer.accept(item);
      before = separator;
    }
    out.append(close);
  }
}
