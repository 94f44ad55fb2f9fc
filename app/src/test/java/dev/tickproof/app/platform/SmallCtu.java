package dev.tickproof.app.platform;

import dev.tickproof.app.verify.Verifying;

/** A mission with correction and distribution, and the fewest terminals. */
public final class SmallCtu {
  private SmallCtu() {}

  public static Verifying mission() {
    return SmallRestore.mission()
        .set(
            "restore.sources=aocc,gps",
            "correction.period=60s",
            "correction.threshold=20ms",
            "distribution.period=1s");
  }
}
