package dev.tickproof.checker.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A mapping in the catalogue. A mistyped key is refused, since it would drop a property. */
final class Entry {
  private final Map<?, ?> fields;

  Entry(@Nullable Object node) {
    if (!(node instanceof Map<?, ?> map)) {
      throw new IllegalArgumentException("requirements.yaml: " + node + " is not a mapping.");
    }
    this.fields = map;
  }

  boolean has(String key) {
    return fields.containsKey(key);
  }

  List<String> keys() {
    return fields.keySet().stream().map(String::valueOf).toList();
  }

  void allowOnly(Set<String> known) {
    for (String key : keys()) {
      if (!known.contains(key)) {
        throw problem("has the unknown key " + key);
      }
    }
  }

  Entry at(String key) {
    return new Entry(required(key));
  }

  String text(String key) {
    return required(key).toString();
  }

  List<Entry> list(String key) {
    return items(key).stream().map(Entry::new).toList();
  }

  List<String> texts(String key) {
    return items(key).stream().map(String::valueOf).toList();
  }

  private List<?> items(String key) {
    if (required(key) instanceof List<?> items && !items.isEmpty()) {
      return items;
    }
    throw problem("needs a list with something in it for " + key);
  }

  private Object required(String key) {
    Object value = fields.get(key);
    if (value == null) {
      throw problem("lacks " + key);
    }
    return value;
  }

  private IllegalArgumentException problem(String what) {
    Object name = has("id") ? fields.get("id") : keys();
    return new IllegalArgumentException("requirements.yaml: " + name + " " + what + ".");
  }
}
