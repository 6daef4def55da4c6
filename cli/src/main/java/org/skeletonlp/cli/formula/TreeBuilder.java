package org.skeletonlp.cli.formula;

import static org.scijava.parsington.Operator.Associativity.LEFT;
import static org.scijava.parsington.Operator.Associativity.RIGHT;

import java.util.ArrayList;
import java.util.List;
import org.scijava.parsington.ExpressionParser;
import org.scijava.parsington.Function;
import org.scijava.parsington.Group;
import org.scijava.parsington.Operator;
import org.scijava.parsington.SyntaxTree;

/** Parses strict, well-formed text, whose operands are placeholders, into a {@link Node}. */
final class TreeBuilder {
  /** A minus sign and a power bind equally and from the right, so -t^2 and 2^-t both work. */
  private static final ExpressionParser PARSER =
      new ExpressionParser(
          List.of(
              new Group("(", ")", 4),
              new Operator("^", 2, RIGHT, 3),
              new Operator("-", 1, RIGHT, 3),
              new Operator("*", 2, LEFT, 2),
              new Operator("/", 2, LEFT, 2),
              new Operator("+", 2, LEFT, 1),
              new Operator("-", 2, LEFT, 1)));

  private TreeBuilder() {}

  static String placeholder(int operand) {
    return "_" + operand;
  }

  static Node build(String strict, List<Node> operands) {
    return node(PARSER.parseTree(strict), operands);
  }

  private static Node node(SyntaxTree tree, List<Node> operands) {
    if (!(tree.token() instanceof Operator operator)) {
      return operands.get(Integer.parseInt(tree.token().toString().substring(1)));
    }
    if (operator instanceof Function) {
      return Functions.call(tree.child(0).token().toString(), children(tree.child(1), operands));
    }
    List<Node> parts = children(tree, operands);
    if (operator instanceof Group) {
      return parts.get(0);
    }
    Node last = parts.get(parts.size() - 1);
    return switch (operator.getToken()) {
      case "+" -> Binary.ADD.of(parts.get(0), last);
      case "*" -> Binary.MULTIPLY.of(parts.get(0), last);
      case "/" -> Binary.DIVIDE.of(parts.get(0), last);
      case "^" -> Binary.POWER.of(parts.get(0), last);
      default -> Binary.SUBTRACT.of(parts.size() == 1 ? new Node.Constant(0) : parts.get(0), last);
    };
  }

  private static List<Node> children(SyntaxTree tree, List<Node> operands) {
    List<Node> nodes = new ArrayList<>();
    for (int k = 0; k < tree.count(); k++) {
      nodes.add(node(tree.child(k), operands));
    }
    return nodes;
  }
}
