package dev.tickproof.generator.java;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.comments.LineComment;
import com.github.javaparser.ast.comments.TraditionalJavadocComment;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.printer.DefaultPrettyPrinter;
import com.github.javaparser.printer.DefaultPrettyPrinterVisitor;
import com.github.javaparser.printer.configuration.DefaultConfigurationOption;
import com.github.javaparser.printer.configuration.DefaultPrinterConfiguration;
import com.github.javaparser.printer.configuration.DefaultPrinterConfiguration.ConfigOption;
import com.github.javaparser.printer.configuration.Indentation;
import com.github.javaparser.printer.configuration.PrinterConfiguration;
import java.util.List;

/** JavaParser's printer, taught to lay out comments and to break lines at 100 columns. */
final class WrappingPrinter extends DefaultPrettyPrinterVisitor {
  /** Leaves room for the brackets or the semicolon that follow an expression. */
  private static final int WIDTH = 97;

  private WrappingPrinter(PrinterConfiguration configuration) {
    super(configuration);
  }

  static String print(CompilationUnit unit) {
    PrinterConfiguration configuration =
        new DefaultPrinterConfiguration()
            .addOption(
                new DefaultConfigurationOption(
                    ConfigOption.INDENTATION, new Indentation(Indentation.IndentType.SPACES, 2)))
            .addOption(new DefaultConfigurationOption(ConfigOption.END_OF_LINE_CHARACTER, "\n"));
    return new DefaultPrettyPrinter(WrappingPrinter::new, configuration)
        .print(unit)
        .replaceAll("(?m) +$", "")
        // JavaParser puts an empty line before every member.
        .replace("{\n\n", "{\n")
        .replaceAll("(?m)^(  private final .*;\n)\n(?=  private final )", "$1")
        .replaceAll("(?m)^(?! *(?://|\\*))(.*)\\{\n *}$", "$1{}");
  }

  private boolean fits(Object text) {
    return printer.print("").getCursor().column + text.toString().length() <= WIDTH;
  }

  private void continued(Runnable rest) {
    printer.indent().indent();
    rest.run();
    printer.unindent().unindent();
  }

  @Override
  public void visit(TraditionalJavadocComment javadoc, Void unused) {
    List<String> lines = javadoc.getContent().strip().lines().toList();
    String oneLine = "/** " + lines.get(0) + " */";
    if (lines.size() == 1 && fits(oneLine)) {
      printer.println(oneLine);
      return;
    }
    printer.println("/**");
    lines.forEach(line -> printer.println(" * " + line));
    printer.println(" */");
  }

  @Override
  public void visit(LineComment comment, Void unused) {
    comment.getContent().lines().forEach(line -> printer.println("// " + line.strip()));
  }

  @Override
  protected <T extends Expression> void printArguments(NodeList<T> arguments, Void unused) {
    String flat = arguments.stream().map(Node::toString).collect(joining(", "));
    if (arguments.isEmpty() || fits(flat + ")")) {
      super.printArguments(arguments, null);
      return;
    }
    printer.println("(");
    continued(
        () -> {
          boolean oneLine = fits(flat);
          for (int i = 0; i < arguments.size(); i++) {
            if (i > 0 && oneLine) {
              printer.print(", ");
            } else if (i > 0) {
              printer.println(",");
            }
            arguments.get(i).accept(this, null);
          }
        });
    printer.print(")");
  }

  @Override
  public void visit(MethodCallExpr call, Void unused) {
    if (!fits(call)
        && call.getScope().orElse(null) instanceof MethodCallExpr before
        && call.getArguments().isNonEmpty()
        && before.getArguments().isNonEmpty()) {
      before.accept(this, null);
      continued(
          () -> {
            printer.println().print("." + call.getNameAsString());
            printArguments(call.getArguments(), null);
          });
    } else {
      super.visit(call, null);
    }
  }

  @Override
  public void visit(BinaryExpr binary, Void unused) {
    if (fits(binary)) {
      super.visit(binary, null);
      return;
    }
    oneOperandToALine(binary);
  }

  private void oneOperandToALine(BinaryExpr binary) {
    if (binary.getLeft() instanceof BinaryExpr left && left.getOperator() == binary.getOperator()) {
      oneOperandToALine(left);
    } else {
      binary.getLeft().accept(this, null);
    }
    onNextLine(binary.getOperator().asString(), binary.getRight());
  }

  @Override
  public void visit(ConditionalExpr choice, Void unused) {
    if (fits(choice)) {
      super.visit(choice, null);
      return;
    }
    choice.getCondition().accept(this, null);
    onNextLine("?", choice.getThenExpr());
    onNextLine(":", choice.getElseExpr());
  }

  private void onNextLine(String operator, Expression operand) {
    continued(
        () -> {
          printer.println().print(operator + " ");
          operand.accept(this, null);
        });
  }

  @Override
  public void visit(Parameter parameter, Void unused) {
    if (!fits(parameter)) {
      printer.println().print("    ");
    }
    super.visit(parameter, null);
  }

  @Override
  public void visit(ClassOrInterfaceType type, Void unused) {
    if (type.getParentNode().orElse(null) instanceof TypeDeclaration && !fits(type)) {
      printer.println().print("    ");
    }
    super.visit(type, null);
  }
}
