package dev.tickproof.generator.java;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.Modifier.Keyword;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.CompactConstructorDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import dev.tickproof.checker.ir.Core;
import dev.tickproof.checker.ir.Type;
import java.util.List;

/** Turns a typedef into an enum, a record or a sealed interface. */
final class TypeDeclarations {
  private TypeDeclarations() {}

  static TypeDeclaration<?> of(Type.Named type, Core home) {
    Documentation documentation = new Documentation(type.origin());
    TypeDeclaration<?> declaration;
    if (type instanceof Type.Struct struct) {
      struct
          .fields()
          .forEach(one -> documentation.parameter(Names.member(one.name()), one.origin()));
      declaration = struct(struct, home);
    } else if (type instanceof Type.Variant variant) {
      declaration = variant(variant);
    } else {
      declaration = enumeration((Type.Enumeration) type);
    }
    declaration.setJavadocComment(documentation.javadoc());
    return declaration;
  }

  private static NodeList<Modifier> publicOnly() {
    return Modifier.createModifierList(Keyword.PUBLIC);
  }

  private static EnumDeclaration enumeration(Type.Enumeration type) {
    EnumDeclaration declaration = new EnumDeclaration(publicOnly(), type.name());
    type.values().forEach(value -> declaration.addEnumConstant(Names.constant(value)));
    return declaration;
  }

  private static ClassOrInterfaceDeclaration variant(Type.Variant type) {
    var declaration = new ClassOrInterfaceDeclaration(publicOnly(), true, type.name());
    declaration.addModifier(Keyword.SEALED);
    type.members().forEach(member -> declaration.getPermittedTypes().add(Syntax.boxed(member)));
    return declaration;
  }

  private static RecordDeclaration struct(Type.Struct type, Core home) {
    RecordDeclaration declaration = new RecordDeclaration(publicOnly(), type.name());
    for (Type.Named other : home.types()) {
      if (other instanceof Type.Variant variant && variant.members().contains(type)) {
        declaration.addImplementedType(Syntax.boxed(variant));
      }
    }
    BlockStmt copies = new BlockStmt();
    for (Type.Field field : type.fields()) {
      String name = Names.member(field.name());
      declaration.addParameter(Syntax.type(field.type()), name);
      if (field.type() instanceof Type.Seq) {
        copies.addStatement(Syntax.assign(new NameExpr(name), owned(name, field.type())));
      }
    }
    if (!copies.isEmpty()) {
      declaration.addMember(
          new CompactConstructorDeclaration(publicOnly(), type.name()).setBody(copies));
    }
    type.fields().forEach(field -> declaration.addMember(wither(type, field)));
    return declaration;
  }

  /** A parameter's value in a form that the caller cannot change afterwards. */
  static Expression owned(String parameter, Type type) {
    Expression value = new NameExpr(parameter);
    return type instanceof Type.Seq ? Syntax.call("List", "copyOf", value) : value;
  }

  private static MethodDeclaration wither(Type.Struct type, Type.Field field) {
    List<NameExpr> values =
        type.fields().stream().map(one -> new NameExpr(Names.member(one.name()))).toList();
    return new MethodDeclaration(publicOnly(), Syntax.boxed(type), Names.wither(field))
        .addParameter(Syntax.type(field.type()), Names.member(field.name()))
        .setBody(new BlockStmt().addStatement(new ReturnStmt(Syntax.create(type.name(), values))));
  }
}
