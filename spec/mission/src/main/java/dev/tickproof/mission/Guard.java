package dev.tickproof.mission;

import java.util.Locale;

/** A defence against one hazard. Each is a key of the mission file, on by default. */
public enum Guard {
  HOLD_DISTRIBUTION("Against H1: the CTU hands out no time until its own is restored."),
  FRESH_DIFFERENCE("Against H2: a difference is applied only if it answers the present request."),
  SOURCE_VALIDITY("Against H3: a source that has lost its own time says so."),
  VOID_EXCHANGE_ON_STEP("Against H4: a ground step inside a GPS exchange is not corrected again."),
  LOCKOUT_ALARM("Against H5: telemetry shows when autonomous correction is locked out."),
  SINGLE_SECOND_EVENT("Against H6: a step backwards does not make its second count twice."),
  SAVE_CORRECTION_MODE("Against H9: enabled or disabled survives a reset."),
  DROP_OVERTAKEN_CENTRAL("Against H10: a GPS correction drops the central one that is waiting."),
  REFRESH_AFTER_CORRECTION("Against H15: a forced or central correction is handed on at once."),
  FRESH_LABEL(
      "Against H11: the receiver withdraws a label that can no longer be broadcast in time."),
  CONFIRM_PULSE("Against H12: a payload counts from a pulse only once its valid label has come."),
  MATCH_SEQUENCE("Against H7: a Delay_Resp counts only for its own Delay_Req."),
  VOID_ROUND_ON_STEP("Against H8: a step of a clock voids the round, which begins again."),
  LIMIT_DELAY("Against H13: a round that took longer than its path is not applied."),
  SERVE_WITH_TIME("Against H14: a network node sends no Sync until it has time.");

  private final String description;

  Guard(String description) {
    this.description = description;
  }

  /** Its name in the {@code guards} section, such as {@code fresh_difference}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  String path() {
    return "guards." + key();
  }

  String description() {
    return description;
  }
}
