package dev.tickproof.conformance.trace;

import dev.tickproof.checker.tlc.TlcResult;
import java.util.Map;

/** What TLC made of a suite of runs. */
public sealed interface TraceVerdict {
  /** The TLC run that it rests on. */
  TlcResult.Run run();

  /** A step of a run, counted from 1. */
  record Place(String mission, long seed, int step) {
    public String describe() {
      return "step " + step + " of the run with seed " + seed + " (" + mission + ")";
    }
  }

  /**
   * Every step of every run is a step of the spec.
   *
   * @param broken for each property that a run breaks all the same, where it first does
   */
  record Accepted(Map<String, Place> broken, TlcResult.Run run) implements TraceVerdict {}

  /** The first step of a run that the spec cannot take. */
  record Rejected(Place place, String expected, String actual, TlcResult.Run run)
      implements TraceVerdict {
    public String describe() {
      return "TLC rejects "
          + place.describe()
          + ". Expected "
          + expected
          + ", but saw "
          + actual
          + ".";
    }
  }

  /** TLC did not get through the runs. */
  record Unknown(String reason, TlcResult.Run run) implements TraceVerdict {}
}
