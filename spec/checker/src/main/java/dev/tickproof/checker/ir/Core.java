package dev.tickproof.checker.ir;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One core module. The lists hold its own declarations, in the order of the text.
 *
 * @param parents the cores that it extends directly, in the order of EXTENDS
 */
public record Core(
    String name,
    List<Core> parents,
    List<Constant> constants,
    List<Assumption> assumptions,
    List<Type.Named> types,
    List<Operator> operators,
    Origin origin) {

  /** A CONSTANT. */
  public record Constant(String name, Type type, Origin origin) {}

  /** An ASSUME. */
  public record Assumption(Optional<String> name, Expr condition, Origin origin) {}

  /** An operator's definition. */
  public record Operator(
      String name, List<Expr.Local> parameters, Expr body, boolean local, Origin origin) {}

  /** The cores that this one extends at any depth, each once and after its own, and then itself. */
  public List<Core> lineage() {
    Map<String, Core> cores = new LinkedHashMap<>();
    for (Core parent : parents) {
      parent.lineage().forEach(core -> cores.putIfAbsent(core.name(), core));
    }
    cores.put(name, this);
    return List.copyOf(cores.values());
  }

  /** The constants of the whole lineage, in its order. */
  public List<Constant> allConstants() {
    return lineage().stream().flatMap(core -> core.constants().stream()).toList();
  }
}
