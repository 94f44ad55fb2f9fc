package dev.tickproof.mission;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Writes the table of keys as a JSON Schema and as a Markdown table. */
final class Reference {

  private Reference() {}

  static String schema() throws JsonProcessingException {
    Map<String, Object> schema = new LinkedHashMap<>();
    schema.put("$schema", "https://json-schema.org/draft/2020-12/schema");
    schema.put("title", "Tickproof mission, format " + Keys.CURRENT_FORMAT);
    schema.putAll(section(KeyPath.ROOT));
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
            .withObjectIndenter(new DefaultIndenter("  ", "\n"));
    return new ObjectMapper().writer(printer).writeValueAsString(schema) + "\n";
  }

  private static Map<String, Object> section(String path) {
    Map<String, Object> schema = new LinkedHashMap<>();
    schema.put("type", "object");
    schema.put("minProperties", 1);
    List<String> names = Keys.namesIn(path);
    if (names.equals(List.of("*"))) {
      schema.put("propertyNames", Map.of("pattern", NamesType.PATTERN));
      schema.put("additionalProperties", section(KeyPath.child(path, "*")));
      return schema;
    }
    List<String> required = new ArrayList<>();
    Map<String, Object> properties = new LinkedHashMap<>();
    for (String name : names) {
      String child = KeyPath.child(path, name);
      Optional<Key<?>> key = Keys.find(child);
      properties.put(name, key.isPresent() ? value(key.get()) : section(child));
      key.filter(k -> k.fallback() instanceof Key.Required).ifPresent(k -> required.add(name));
    }
    if (!required.isEmpty()) {
      schema.put("required", required);
    }
    schema.put("additionalProperties", false);
    schema.put("properties", properties);
    return schema;
  }

  private static Map<String, Object> value(Key<?> key) {
    Map<String, Object> schema = new LinkedHashMap<>();
    String fallback =
        key.fallback() instanceof Key.Required ? "" : " Default: " + fallback(key, "") + ".";
    schema.put(
        "description", key.description() + " Write " + key.type().expected() + "." + fallback);
    schema.putAll(sorted(key.type().schema()));
    return schema;
  }

  /** The order of a {@code Map.of} changes from run to run. */
  private static Map<String, Object> sorted(Map<?, ?> map) {
    Map<String, Object> sorted = new TreeMap<>();
    map.forEach((k, v) -> sorted.put((String) k, v instanceof Map<?, ?> inner ? sorted(inner) : v));
    return sorted;
  }

  static String table() {
    StringBuilder table =
        new StringBuilder("| Key | Meaning | Value | Default |\n|---|---|---|---|\n");
    for (Key<?> key : Keys.all()) {
      String path = "`" + key.path().replace("*", "<name>") + "`";
      List<String> cells =
          List.of(path, key.description(), key.type().expected(), fallback(key, "`"));
      table.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }
    return table.toString();
  }

  private static String fallback(Key<?> key, String quote) {
    if (key.fallback() instanceof Key.Constant constant) {
      return quote + constant.text() + quote;
    }
    return key.fallback() instanceof Key.Derived derived ? derived.rule() : "**required**";
  }
}
