package dev.anc.source.java;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ClassExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import com.github.javaparser.ast.expr.MemberValuePair;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.TextBlockLiteralExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.SwitchStmt;
import com.github.javaparser.ast.stmt.WhileStmt;
import java.util.List;

/** Goes through a tree once, in source order, and shows each node with its scope to the finders. */
final class Walk {
  private final Unit unit;
  private final List<FactFinder> finders;
  private final Conditions conditions;

  Walk(Unit unit, List<FactFinder> finders) {
    this.unit = unit;
    this.finders = finders;
    this.conditions = new Conditions(unit);
  }

  void run(CompilationUnit tree) {
    Scope scope = Scope.ofFile();
    tree.getImports().forEach(declaration -> show(declaration, scope));
    tree.getTypes().forEach(type -> visit(type, scope));
    finders.forEach(FactFinder::finish);
  }

  private void visit(Node node, Scope scope) {
    if (node instanceof Expression expression) {
      expression(expression, scope);
    } else if (node instanceof Statement statement) {
      statement(statement, scope);
    } else if (node instanceof BodyDeclaration<?> member) {
      member(member, scope);
    } else if (node instanceof VariableDeclarator variable) {
      variable.getInitializer().ifPresent(value -> visit(value, scope));
      scope.names().declare(variable);
    } else if (node instanceof Parameter parameter) {
      scope.names().declare(parameter);
    } else if (node instanceof SwitchEntry entry) {
      entry.getLabels().forEach(label -> visit(label, scope));
      entry.getGuard().ifPresent(guard -> visit(guard, scope));
      sequence(entry.getStatements(), scope);
    } else if (node instanceof CatchClause clause) {
      show(clause, scope);
      scope.names().declare(clause.getParameter());
      visit(clause.getBody(), scope);
    } else if (node instanceof MemberValuePair pair) {
      visit(pair.getValue(), scope);
    }
  }

  private void member(BodyDeclaration<?> member, Scope outer) {
    if (member instanceof TypeDeclaration<?> type) {
      Scope scope =
          outer.inType(unit.imports().declaredKey(outer.typeKey(), type.getNameAsString()));
      scope.names().declareMembers(type.getMembers());
      show(type, scope);
      children(type, scope);
    } else if (member instanceof CallableDeclaration<?> function) {
      show(function, outer);
      Scope scope = outer.inFunction(function.getNameAsString()).behind(outer.guards());
      function.getParameters().forEach(scope.names()::declare);
      children(function, scope);
    } else if (member instanceof FieldDeclaration field) {
      show(field, outer);
      field.getAnnotations().forEach(annotation -> visit(annotation, outer));
      field.getVariables().forEach(v -> v.getInitializer().ifPresent(value -> visit(value, outer)));
    } else {
      children(member, outer.inAnonymousClass());
    }
  }

  private void statement(Statement statement, Scope scope) {
    if (statement instanceof BlockStmt block) {
      sequence(block.getStatements(), scope);
    } else if (statement instanceof IfStmt branch) {
      Expression test = branch.getCondition();
      show(branch, scope);
      visit(test, scope);
      visit(branch.getThenStmt(), behind(test, true, scope));
      branch.getElseStmt().ifPresent(other -> visit(other, behind(test, false, scope)));
    } else if (statement instanceof WhileStmt loop) {
      // A read in a loop's condition takes in data up to its end, whatever was printed before.
      visit(loop.getCondition(), scope.withAsked(false));
      visit(loop.getBody(), behind(loop.getCondition(), true, scope));
    } else {
      if (statement instanceof SwitchStmt || statement instanceof ReturnStmt) {
        show(statement, scope);
      }
      children(statement, scope);
    }
  }

  private void sequence(List<Statement> statements, Scope start) {
    Scope scope = start;
    for (int i = 0; i < statements.size(); i++) {
      Statement statement = statements.get(i);
      visit(statement, scope);
      if (statement instanceof IfStmt branch) {
        scope = after(branch, scope);
      } else if (Prompts.asks(statement, scope)) {
        scope = scope.withAsked(true);
      }
    }
  }

  /** The scope behind an {@code if} of which one branch does not come back. */
  private Scope after(IfStmt branch, Scope scope) {
    Statement other = branch.getElseStmt().orElse(null);
    if (leaves(branch.getThenStmt(), scope)) {
      Scope rest = behind(branch.getCondition(), false, scope);
      return other instanceof IfStmt next ? after(next, rest) : rest;
    }
    return other != null && leaves(other, scope)
        ? behind(branch.getCondition(), true, scope)
        : scope;
  }

  private boolean leaves(Statement statement, Scope scope) {
    if (statement instanceof BlockStmt block) {
      return block.getStatements().getLast().filter(last -> leaves(last, scope)).isPresent();
    }
    return statement.isReturnStmt()
        || statement.isThrowStmt()
        || statement.isContinueStmt()
        || statement.isBreakStmt()
        || statement.isYieldStmt()
        || Exits.code(statement, scope, unit).isPresent();
  }

  private void expression(Expression expression, Scope scope) {
    if (expression instanceof NameExpr) {
      return;
    }
    if (expression instanceof StringLiteralExpr || expression instanceof TextBlockLiteralExpr) {
      finders.forEach(finder -> finder.string((LiteralStringValueExpr) expression, scope));
    } else if (expression instanceof BinaryExpr binary) {
      binary(binary, scope);
    } else if (expression instanceof ConditionalExpr choice) {
      visit(choice.getCondition(), scope);
      visit(choice.getThenExpr(), behind(choice.getCondition(), true, scope));
      visit(choice.getElseExpr(), behind(choice.getCondition(), false, scope));
    } else if (expression instanceof AssignExpr assignment) {
      children(assignment, scope);
      scope.names().assign(assignment.getTarget(), assignment.getValue());
    } else {
      other(expression, scope);
    }
  }

  private void other(Expression expression, Scope scope) {
    JavaCall call = JavaCall.of(expression, scope, unit);
    if (call != null) {
      for (FactFinder finder : finders) {
        finder.call(call);
      }
    } else if (expression instanceof SwitchExpr || expression instanceof ClassExpr) {
      show(expression, scope);
    }
    if (expression instanceof ObjectCreationExpr creation
        && creation.getAnonymousClassBody().isPresent()) {
      Scope inner = scope.inAnonymousClass();
      inner.names().declareMembers(creation.getAnonymousClassBody().orElseThrow());
      children(creation, inner);
    } else {
      children(expression, scope);
    }
  }

  private void binary(BinaryExpr binary, Scope scope) {
    visit(binary.getLeft(), scope);
    Scope right = scope;
    switch (binary.getOperator()) {
      case AND -> right = behind(binary.getLeft(), true, scope);
      case OR -> right = behind(binary.getLeft(), false, scope);
      case EQUALS, NOT_EQUALS -> show(binary, scope);
      default -> {}
    }
    visit(binary.getRight(), right);
  }

  private Scope behind(Expression condition, boolean holds, Scope scope) {
    return scope.behind(conditions.guards(condition, holds, scope));
  }

  private void children(Node node, Scope scope) {
    List<Node> children = node.getChildNodes();
    for (int i = 0; i < children.size(); i++) {
      visit(children.get(i), scope);
    }
  }

  private void show(Node node, Scope scope) {
    for (FactFinder finder : finders) {
      finder.node(node, scope);
    }
  }
}
