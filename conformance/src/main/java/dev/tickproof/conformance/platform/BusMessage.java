package dev.tickproof.conformance.platform;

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
    return valueOf(MessageHeaders.messageOf(commandWord).name());
  }

  public String label() {
    return label;
  }

  public boolean isRead() {
    return this == POLL || this == READ_ANSWER || this == READ_SAVED;
  }
}
