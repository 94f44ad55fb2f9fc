package dev.tickproof.app.verify;

import java.util.Collection;

/** The selection names something that is not in the catalogue. */
public final class UnknownRequirementException extends Exception {
  /** Names what is {@code unknown}, and offers the ids and families that are {@code known}. */
  public UnknownRequirementException(Collection<String> unknown, Collection<String> known) {
    super(
        "there is no requirement "
            + String.join(" or ", unknown)
            + ". Choose from "
            + String.join(", ", known)
            + ".");
  }
}
