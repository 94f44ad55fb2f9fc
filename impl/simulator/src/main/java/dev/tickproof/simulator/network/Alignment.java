package dev.tickproof.simulator.network;

import dev.tickproof.flight.ptp.StampCodec;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A terminal's sets of shared data. Records come in any order, and are matched by their time codes.
 */
final class Alignment {
  private static final long SECOND_NS = 1_000_000_000L;

  /** More than the longest latency that a mission can give, in seconds. */
  private static final int SETS_KEPT = 16;

  private final NavigableMap<Long, Map<SharedKind, byte[]>> sets = new TreeMap<>();

  static long nearestSecond(long ns) {
    return Math.floorDiv(ns + SECOND_NS / 2, SECOND_NS);
  }

  /** A record begins with its time code. */
  static long timeCodeNs(byte[] record) {
    return StampClock.nanos(Objects.requireNonNull(StampCodec.readStamp(record, 0)));
  }

  /** Returns the set that the record completes, or none. */
  Collection<byte[]> add(SharedKind kind, byte[] record) {
    long second = nearestSecond(timeCodeNs(record));
    Map<SharedKind, byte[]> set =
        sets.computeIfAbsent(second, unused -> new EnumMap<>(SharedKind.class));
    set.put(kind, record);
    if (set.size() == SharedKind.values().length) {
      sets.remove(second);
      return set.values();
    }
    if (sets.size() > SETS_KEPT) {
      sets.pollFirstEntry();
    }
    return List.of();
  }
}
