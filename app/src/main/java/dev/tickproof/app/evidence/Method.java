package dev.tickproof.app.evidence;

/** How a piece of evidence was obtained. */
public enum Method {
  MODEL_CHECK("model-check"),
  PROOF("proof"),
  CONFORMANCE("conformance"),
  SIMULATION("simulation"),
  ANALYSIS("analysis");

  private final String label;

  Method(String label) {
    this.label = label;
  }

  /** The name in {@code evidence.json}. */
  public String label() {
    return label;
  }
}
