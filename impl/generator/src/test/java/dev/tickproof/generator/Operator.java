package dev.tickproof.generator;

/** A definition whose parameters are the fields of {@code Input} in BaseCore. */
record Operator(String name, String type, String body, boolean local) {

  /** The body starts a line, so that its bulleted lists stay aligned. */
  String text() {
    return "\\* @type: (Int, Int, Bool, Seq(Int), Pair) => %s;\n%s%s(a, b, p, s, r) ==\n%s\n"
        .formatted(type, local ? "LOCAL " : "", name, body);
  }
}
