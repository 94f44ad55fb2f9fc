package dev.tickproof.checker.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * An immutable, finite TLA+ value.
 *
 * <p>TLA+ makes no difference between a sequence, a record and a function with the same domain. So
 * each value has one form here, and equal values are {@code equals}: a function on 1..n, or on
 * nothing, is a {@link Seq}, and a function on strings is a {@link Rec}.
 *
 * <p>{@code toString()} is TLA+ for a module that extends Integers and TLC. It throws {@link
 * IllegalArgumentException} for what TLC cannot hold, such as an integer past 32 bits.
 */
public sealed interface TlaValue extends Comparable<TlaValue> {

  /** An integer. */
  record Int(long value) implements TlaValue {
    @Override
    public String toString() {
      return ValueWriter.write(this);
    }
  }

  /** TRUE or FALSE. */
  record Bool(boolean value) implements TlaValue {
    @Override
    public String toString() {
      return ValueWriter.write(this);
    }
  }

  /** A string. */
  record Str(String value) implements TlaValue {
    @Override
    public String toString() {
      return ValueWriter.write(this);
    }
  }

  /** A sequence or tuple. */
  record Seq(List<TlaValue> elements) implements TlaValue {
    public Seq {
      elements = List.copyOf(elements);
    }

    @Override
    public String toString() {
      return ValueWriter.write(this);
    }
  }

  /** A set. Its elements are sorted and distinct. */
  record Set(List<TlaValue> elements) implements TlaValue {
    public Set {
      elements = elements.stream().sorted().distinct().toList();
    }

    @Override
    public String toString() {
      return ValueWriter.write(this);
    }
  }

  /** A record with at least one field. Its fields are sorted by name. */
  record Rec(Map<String, TlaValue> fields) implements TlaValue {
    public Rec {
      if (fields.isEmpty()) {
        throw new IllegalArgumentException("A record without fields is the empty sequence.");
      }
      fields = Collections.unmodifiableMap(new TreeMap<>(fields));
    }

    @Override
    public String toString() {
      return ValueWriter.write(this);
    }
  }

  /** A function that is neither a sequence nor a record. Make one with {@link #function}. */
  record Fn(Map<TlaValue, TlaValue> entries) implements TlaValue {
    public Fn {
      SortedMap<TlaValue, TlaValue> sorted = new TreeMap<>(entries);
      if (isOneToN(sorted) || isOnStrings(sorted)) {
        throw new IllegalArgumentException("This function is a sequence or a record.");
      }
      entries = Collections.unmodifiableMap(sorted);
    }

    @Override
    public String toString() {
      return ValueWriter.write(this);
    }
  }

  static TlaValue of(long value) {
    return new Int(value);
  }

  static TlaValue of(boolean value) {
    return new Bool(value);
  }

  static TlaValue of(String value) {
    return new Str(value);
  }

  static TlaValue seq(List<? extends TlaValue> elements) {
    return new Seq(List.copyOf(elements));
  }

  static TlaValue seq(TlaValue... elements) {
    return new Seq(Arrays.asList(elements));
  }

  static TlaValue set(Collection<? extends TlaValue> elements) {
    return new Set(List.copyOf(elements));
  }

  static TlaValue set(TlaValue... elements) {
    return new Set(Arrays.asList(elements));
  }

  /** Starts a record: {@code record().with("seconds", 1).with("ticks", 0).build()}. */
  static RecordBuilder record() {
    return new RecordBuilder();
  }

  static TlaValue record(Map<String, TlaValue> fields) {
    return fields.isEmpty() ? seq() : new Rec(fields);
  }

  /** A function, as a sequence or a record if its domain makes it one. */
  static TlaValue function(Map<TlaValue, TlaValue> entries) {
    SortedMap<TlaValue, TlaValue> sorted = new TreeMap<>(entries);
    if (isOneToN(sorted)) {
      return new Seq(new ArrayList<>(sorted.values()));
    }
    if (isOnStrings(sorted)) {
      RecordBuilder fields = record();
      sorted.forEach((key, value) -> fields.with(key.asString(), value));
      return fields.build();
    }
    return new Fn(sorted);
  }

  /** Reads one value as TLC prints it. */
  static TlaValue parse(String text) {
    return new ValueParser().value(text);
  }

  default long asLong() {
    return as(Int.class, "an integer").value();
  }

  default int asInt() {
    return Math.toIntExact(asLong());
  }

  default boolean asBoolean() {
    return as(Bool.class, "a Boolean").value();
  }

  default String asString() {
    return as(Str.class, "a string").value();
  }

  /** The elements of a sequence or a set. */
  default List<TlaValue> asList() {
    return this instanceof Set set ? set.elements() : as(Seq.class, "a sequence").elements();
  }

  /** A sequence, record or function as a map, sorted by key. */
  default Map<TlaValue, TlaValue> asMap() {
    if (this instanceof Fn function) {
      return function.entries();
    }
    Map<TlaValue, TlaValue> entries = new TreeMap<>();
    if (this instanceof Rec rec) {
      rec.fields().forEach((name, value) -> entries.put(of(name), value));
    } else {
      as(Seq.class, "a function").elements().forEach(e -> entries.put(of(entries.size() + 1L), e));
    }
    return Collections.unmodifiableMap(entries);
  }

  /** Whether this is a record with that field. */
  default boolean has(String field) {
    return this instanceof Rec rec && rec.fields().containsKey(field);
  }

  default TlaValue field(String name) {
    TlaValue value = as(Rec.class, "a record").fields().get(name);
    if (value == null) {
      throw new IllegalArgumentException(this + " has no field " + name + ".");
    }
    return value;
  }

  /** {@code f[key]} in TLA+, so a sequence counts from 1. */
  default TlaValue apply(TlaValue key) {
    TlaValue value = asMap().get(key);
    if (value == null) {
      throw new IllegalArgumentException(key + " is not in the domain of " + this + ".");
    }
    return value;
  }

  /** A total order, so that no output depends on hash order. */
  @Override
  default int compareTo(TlaValue other) {
    return ValueOrder.compare(this, other);
  }

  private <T> T as(Class<T> form, String description) {
    if (!form.isInstance(this)) {
      throw new IllegalArgumentException(this + " is not " + description + ".");
    }
    return form.cast(this);
  }

  private static boolean isOneToN(SortedMap<TlaValue, TlaValue> entries) {
    return entries.isEmpty()
        || (entries.firstKey().equals(of(1)) && entries.lastKey().equals(of(entries.size())));
  }

  private static boolean isOnStrings(SortedMap<TlaValue, TlaValue> entries) {
    return entries.firstKey() instanceof Str && entries.lastKey() instanceof Str;
  }
}
