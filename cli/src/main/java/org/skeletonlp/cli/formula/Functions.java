package org.skeletonlp.cli.formula;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** The functions that a formula may call, by their names in lower case. */
final class Functions {
  private static final Node ONE = new Node.Constant(1);
  private static final Map<String, UnaryOperator<Node>> OF_ONE = new LinkedHashMap<>();
  private static final Map<String, Binary> OF_TWO =
      Map.of("min", Binary.MIN, "max", Binary.MAX, "pow", Binary.POWER);

  static {
    for (Unary function : Unary.values()) {
      OF_ONE.put(function.name().toLowerCase(Locale.ROOT), function::of);
    }
    OF_ONE.put("ln", Unary.LOG::of);
    OF_ONE.put("log2", x -> Binary.DIVIDE.of(Unary.LOG.of(x), new Node.Constant(Math.log(2))));
    OF_ONE.put("sec", x -> Binary.DIVIDE.of(ONE, Unary.COS.of(x)));
    OF_ONE.put("csc", x -> Binary.DIVIDE.of(ONE, Unary.SIN.of(x)));
    OF_ONE.put("arcsin", Unary.ASIN::of);
    OF_ONE.put("arccos", Unary.ACOS::of);
    OF_ONE.put("arctan", Unary.ATAN::of);
  }

  private Functions() {}

  /** The number of arguments, or 0 if there is no such function. */
  static int arity(String name) {
    return OF_ONE.containsKey(name) ? 1 : OF_TWO.containsKey(name) ? 2 : 0;
  }

  static Node call(String name, List<Node> arguments) {
    Binary binary = OF_TWO.get(name);
    return binary != null
        ? binary.of(arguments.get(0), arguments.get(1))
        : Objects.requireNonNull(OF_ONE.get(name)).apply(arguments.get(0));
  }

  static String names() {
    return String.join(", ", OF_ONE.keySet()) + ", min, max and pow";
  }
}
