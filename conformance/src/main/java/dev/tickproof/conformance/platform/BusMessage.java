package dev.tickproof.conformance.platform;

import dev.tickproof.flight.bus1553.CommandWord;
import dev.tickproof.flight.core.Message;
import dev.tickproof.flight.core.Peer;
import dev.tickproof.flight.wire.MessageHeaders;

/** The messages of Wire.tla, told from their command word, for whoever shows a trace. */
public enum BusMessage {
  REQUEST("time code"),
  POLL("poll"),
  READ_ANSWER("read the difference"),
  UPDATE("time update"),
  SAVE("save the time"),
  BROADCAST("time broadcast"),
  READ_SAVED("read the saved time");

  private final String label;

  BusMessage(String label) {
    this.label = label;
  }

  public static BusMessage of(int commandWord) {
    CommandWord command = CommandWord.decode(commandWord);
    Message message = MessageHeaders.messageOf(command, new Peer(command.address(), true));
    return valueOf(
        (message == Message.NONE
                ? MessageHeaders.messageOf(command, new Peer(command.address(), false))
                : message)
            .name());
  }

  public String label() {
    return label;
  }

  public boolean isRead() {
    return this == POLL || this == READ_ANSWER || this == READ_SAVED;
  }
}
