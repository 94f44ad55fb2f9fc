package dev.tickproof.mission;

/** Text that is not a value of its key's type. The message gives the cause and the remedy. */
final class BadValue extends Exception {

  private final String reason;

  BadValue(String reason) {
    super(reason);
    this.reason = reason;
  }

  BadValue(String text, String complaint) {
    this(Excerpt.quoted(text) + " " + complaint);
  }

  String reason() {
    return reason;
  }
}
