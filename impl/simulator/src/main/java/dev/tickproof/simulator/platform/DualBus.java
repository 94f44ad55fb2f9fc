package dev.tickproof.simulator.platform;

import dev.tickproof.flight.bus1553.CommandWord;
import dev.tickproof.flight.bus1553.StatusWord;
import dev.tickproof.flight.core.Bus;
import dev.tickproof.simulator.engine.Draws;
import dev.tickproof.simulator.engine.Timeline;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Buses A and B: who is on them, and what goes wrong with a message. */
final class DualBus {
  private final Timeline timeline;
  private final Map<Integer, RemoteTerminal> terminals = new HashMap<>();
  private final Map<Bus, Long> failedUntilNs = new EnumMap<>(Bus.class);
  private final Map<Integer, Long> silentUntilNs = new HashMap<>();
  private final Map<Integer, Long> busyUntilNs = new HashMap<>();
  private final Deque<Fate> nextFates = new ArrayDeque<>();

  private final BusTiming timing;
  private long messages;
  private long failures;
  private long retries;

  DualBus(Timeline timeline, Draws draws) {
    this.timing = new BusTiming(timeline, draws);
    this.timeline = timeline;
  }

  void attach(int address, RemoteTerminal terminal) {
    terminals.put(address, terminal);
  }

  void fail(Bus bus, Duration lasting) {
    failedUntilNs.merge(bus, timeline.nowNs() + lasting.toNanos(), Math::max);
  }

  void silence(int address, Duration lasting) {
    silentUntilNs.merge(address, timeline.nowNs() + lasting.toNanos(), Math::max);
  }

  void occupy(int address, Duration lasting) {
    busyUntilNs.merge(address, timeline.nowNs() + lasting.toNanos(), Math::max);
  }

  void doom(Fate fate) {
    nextFates.add(fate);
  }

  /** Ends a message: the terminal hears what is left of it, and responds. */
  Happening.MessageEnded carry(
      Bus bus, List<Integer> words, long startedNs, OptionalLong restoredErrorNs) {
    CommandWord command = CommandWord.decode(words.get(0));
    RemoteTerminal terminal = terminals.getOrDefault(command.address(), (any, error) -> List.of());
    Fate lasting = fateOf(bus, command.address());
    Fate fate = lasting == Fate.DELIVERED && !nextFates.isEmpty() ? nextFates.remove() : lasting;
    failures += lasting == fate ? 0 : 1;
    retries += bus == Bus.B && !command.isBroadcast() ? 1 : 0;
    if (command.isBroadcast()) {
      return new Happening.MessageEnded(
          bus,
          words,
          startedNs,
          restoredErrorNs,
          fate == Fate.DELIVERED ? fate : Fate.LOST,
          List.of());
    }
    List<Integer> response =
        switch (fate) {
          case LOST -> List.of();
          case BUSY -> List.of(new StatusWord(command.address(), false, false, true).encode());
          case DELIVERED -> terminal.receive(words, restoredErrorNs);
          case RESPONSE_LOST -> {
            terminal.receive(words, restoredErrorNs);
            yield List.of();
          }
          case CORRUPTED ->
              truncated(
                  terminal.receive(command.transmit() ? words : truncated(words), restoredErrorNs));
        };
    return new Happening.MessageEnded(bus, words, startedNs, restoredErrorNs, fate, response);
  }

  /** What the faults that last for a while do to a message that ends now. */
  Fate fateOf(Bus bus, int address) {
    messages++;
    if (lasts(failedUntilNs.get(bus)) || lasts(silentUntilNs.get(address))) {
      failures++;
      return Fate.LOST;
    }
    if (lasts(busyUntilNs.get(address))) {
      failures++;
      return Fate.BUSY;
    }
    return Fate.DELIVERED;
  }

  BusTiming timing() {
    return timing;
  }

  Map<String, LongSupplier> counts() {
    Map<String, LongSupplier> counts = new LinkedHashMap<>();
    counts.put("bus_messages", () -> messages);
    counts.put("bus_words", timing::words);
    counts.put("bus_waits_for_other_traffic", timing::waits);
    counts.put("bus_failures", () -> failures);
    counts.put("bus_retries", () -> retries);
    return counts;
  }

  private boolean lasts(@Nullable Long untilNs) {
    return untilNs != null && timeline.nowNs() < untilNs;
  }

  private static List<Integer> truncated(List<Integer> words) {
    return words.isEmpty() ? words : words.subList(0, words.size() - 1);
  }
}
