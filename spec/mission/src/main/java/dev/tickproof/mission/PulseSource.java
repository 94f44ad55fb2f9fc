package dev.tickproof.mission;

/** A pulse that can feed the source of the payload network. */
public enum PulseSource {
  /** That of the payloads' own GNSS receiver. */
  GNSS,
  PLATFORM
}
