package dev.tickproof.simulator.platform;

import dev.tickproof.flight.bus1553.CommandWord;
import dev.tickproof.flight.bus1553.StatusWord;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/** A terminal that keeps important data: plain memory, which reads as all ones until written. */
final class Store implements RemoteTerminal {
  private List<Integer> saved = List.of(0xFFFF, 0xFFFF, 0xFFFF);

  @Override
  public List<Integer> receive(List<Integer> words, OptionalLong restoredErrorNs) {
    CommandWord command = CommandWord.decode(words.get(0));
    if (words.size() != command.wordsSent()) {
      return List.of();
    }
    List<Integer> response = new ArrayList<>();
    response.add(new StatusWord(command.address(), false, false, false).encode());
    if (command.transmit()) {
      response.addAll(saved);
    } else {
      saved = List.copyOf(words.subList(1, words.size()));
    }
    return response;
  }
}
