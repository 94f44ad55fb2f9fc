package dev.tickproof.app.verify;

import java.util.function.UnaryOperator;

/** A design that is broken so that one property must fail, in the model with the given id. */
public record Mutant(String property, String model, UnaryOperator<Verifying> change) {
  public static Mutant of(String property, String model) {
    return new Mutant(property, model, UnaryOperator.identity());
  }

  public Mutant changing(String module, String passage, String replacement) {
    return new Mutant(
        property, model, design -> change.apply(design).mutating(module, passage, replacement));
  }

  public Mutant setting(String... settings) {
    return new Mutant(property, model, design -> change.apply(design).set(settings));
  }

  public void isCaughtIn(Verifying design) throws Exception {
    change.apply(design).breaks(model, property);
  }

  @Override
  public String toString() {
    return property;
  }
}
