package dev.tickproof.mission;

/** How a source hands its time difference back (REC-6). */
public enum AnswerMode {
  /** The CTU reads it when the wait is over. */
  FIXED_WAIT,
  /** The source raises the service request bit, which the CTU polls. */
  SERVICE_REQUEST
}
