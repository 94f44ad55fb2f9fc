package dev.tickproof.generator.java;

import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.tickproof.checker.ir.Expr;

/** Translates a body in eager form: its LETs become variables, and its IFs early returns. */
final class Statements {
  private final Scope scope;
  private final Expressions java;

  Statements(Scope scope) {
    this.scope = scope;
    this.java = new Expressions(scope);
  }

  BlockStmt block(Expr body) {
    BlockStmt block = new BlockStmt();
    add(body, block);
    return block;
  }

  private void add(Expr body, BlockStmt block) {
    if (body instanceof Expr.Let let) {
      block.addStatement(declaration(let));
      add(let.body(), block);
    } else if (body instanceof Expr.If choice) {
      block.addStatement(new IfStmt(java.typed(choice.condition()), block(choice.then()), null));
      add(choice.otherwise(), block);
    } else if (body instanceof Expr.NoArm noArm) {
      block.addStatement(Syntax.raise("IllegalStateException", Expressions.noArmMessage(noArm)));
    } else {
      block.addStatement(new ReturnStmt(java.typed(body)));
    }
  }

  private Statement declaration(Expr.Let let) {
    String name = scope.local(let.name());
    var variable =
        new VariableDeclarator(Syntax.type(let.value().type()), name, java.typed(let.value()));
    Statement statement = new ExpressionStmt(new VariableDeclarationExpr(variable));
    Documentation.remark(statement, let.origin());
    return statement;
  }
}
