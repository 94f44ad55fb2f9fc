package dev.tickproof.app.verify;

/** Hears how the named tasks of a verification are getting on. Called from several threads. */
public interface Progress {
  void started(String task);

  /** How far the task has come, such as "120,000 states". May be called often. */
  void update(String task, String status);

  /** How the task ended, such as "no violation in 480,211 states". */
  void finished(String task, String result);
}
