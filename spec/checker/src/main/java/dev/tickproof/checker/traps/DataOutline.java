package dev.tickproof.checker.traps;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Empties the definitions of a module that are plain values, so that megabytes of traces cost the
 * lint nothing. A plain value holds no trap. All else stays, on the line where it was.
 */
public final class DataOutline {
  private static final Pattern HEADING = Pattern.compile("^(?:(\\w++) ==|====)", Pattern.MULTILINE);

  /** A piece of a plain value. Group 1 is a name, which must itself stand for one. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?:[\\s\\d,()\\[\\]{}]++|<<|>>|:>|@@|\\.\\.|-(?![->])|\\\\o\\b|\\\\\\*.*+"
              + "|\\w++\\s*+\\|->|\"(?:[^\"\\\\\n]++|\\\\.)*+\")|(\\w++)");

  private DataOutline() {}

  public static String of(String module) {
    Set<String> plain = new HashSet<>(Set.of("TRUE", "FALSE"));
    StringBuilder outline = new StringBuilder();
    Matcher heading = HEADING.matcher(module);
    String name = null;
    int from = 0;
    while (heading.find()) {
      String body = module.substring(from, heading.start());
      if (name != null && isPlain(body, plain)) {
        plain.add(name);
        body = " {}" + "\n".repeat((int) body.chars().filter(c -> c == '\n').count());
      }
      outline.append(body).append(heading.group());
      name = heading.group(1);
      from = heading.end();
    }
    return outline.append(module, from, module.length()).toString();
  }

  private static boolean isPlain(String body, Set<String> plainNames) {
    Matcher token = TOKEN.matcher(body);
    for (int at = 0; at < body.length(); at = token.end()) {
      if (!token.region(at, body.length()).lookingAt()
          || (token.group(1) != null && !plainNames.contains(token.group(1)))) {
        return false;
      }
    }
    return true;
  }
}
