package dev.tickproof.checker.value;

import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Orders values by form, then by content. Consistent with {@code equals}. */
final class ValueOrder {
  private static final List<Class<?>> FORMS =
      List.of(
          TlaValue.Bool.class,
          TlaValue.Int.class,
          TlaValue.Str.class,
          TlaValue.Seq.class,
          TlaValue.Rec.class,
          TlaValue.Fn.class,
          TlaValue.Set.class);

  private ValueOrder() {}

  static int compare(TlaValue a, TlaValue b) {
    if (a.getClass() != b.getClass()) {
      return Integer.compare(FORMS.indexOf(a.getClass()), FORMS.indexOf(b.getClass()));
    } else if (a instanceof TlaValue.Int) {
      return Long.compare(a.asLong(), b.asLong());
    } else if (a instanceof TlaValue.Bool) {
      return Boolean.compare(a.asBoolean(), b.asBoolean());
    } else if (a instanceof TlaValue.Str) {
      return a.asString().compareTo(b.asString());
    } else if (a instanceof TlaValue.Rec left && b instanceof TlaValue.Rec right) {
      return compareMaps(left.fields(), right.fields());
    } else if (a instanceof TlaValue.Fn) {
      return compareMaps(a.asMap(), b.asMap());
    }
    return compareInTurn(a.asList(), b.asList());
  }

  private static <K extends Comparable<K>> int compareMaps(Map<K, TlaValue> a, Map<K, TlaValue> b) {
    int byKeys = compareInTurn(a.keySet(), b.keySet());
    return byKeys != 0 ? byKeys : compareInTurn(a.values(), b.values());
  }

  private static <T extends Comparable<T>> int compareInTurn(Collection<T> a, Collection<T> b) {
    int order = Integer.compare(a.size(), b.size());
    Iterator<T> right = b.iterator();
    for (Iterator<T> left = a.iterator(); order == 0 && left.hasNext(); ) {
      order = left.next().compareTo(right.next());
    }
    return order;
  }
}
