package dev.anc.source.java;

import com.github.javaparser.JavaToken;
import com.github.javaparser.TokenRange;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.anc.source.Fact;
import dev.anc.source.Site;
import dev.anc.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Entry points, error types, closed sets, superclasses and empty catch clauses. */
record Declarations(Unit unit) implements FactFinder {
  private static final List<String> RUNNERS =
      List.of(
          "io.quarkus.runtime.QuarkusApplication",
          "org.springframework.boot.CommandLineRunner",
          "org.springframework.boot.ApplicationRunner");
  private static final List<String> ENTRY_ANNOTATIONS =
      List.of(
          "io.quarkus.runtime.annotations.QuarkusMain",
          PicocliAnnotations.TOP_COMMAND,
          "org.springframework.boot.autoconfigure.SpringBootApplication");
  private static final Pattern THROWABLE = Pattern.compile(".*(?:Exception|Error|Throwable)");
  private static final Pattern ON_PURPOSE =
      Words.prose("_+|ok|.*(?:ignor|expected|unused|tolerated|swallow|suppress).*");

  @Override
  public void node(Node node, Scope scope) {
    if (node instanceof MethodDeclaration method && Syntax.isMain(method)) {
      unit.add(new Fact.EntryPoint(unit.site(method.getName(), scope)));
    } else if (node instanceof ClassOrInterfaceDeclaration type) {
      type(type, scope);
    } else if (node instanceof EnumDeclaration type) {
      List<String> values =
          type.getEntries().stream()
              .map(e -> e.getNameAsString().toLowerCase(Locale.ROOT))
              .toList();
      unit.add(new Fact.Enumeration(unit.site(type.getName(), scope), Names.of(type), values));
    } else if (node instanceof CatchClause clause && swallows(clause)) {
      unit.add(new Fact.SwallowedException(unit.site(clause, scope)));
    }
  }

  private void type(ClassOrInterfaceDeclaration type, Scope scope) {
    Site site = unit.site(type.getName(), scope);
    if (isEntry(type, scope)) {
      unit.add(new Fact.EntryPoint(site));
    }
    for (ClassOrInterfaceType parent : type.getExtendedTypes()) {
      if (THROWABLE.matcher(parent.getNameAsString()).matches()) {
        unit.add(new Fact.ErrorType(site, type.getNameAsString()));
      } else if (!unit.imports().isFrom(Names.ofType(parent), "java.")) {
        // The options of a superclass are the subclass's, in every annotation framework.
        unit.include(site, scope.typeKey(), Names.ofType(parent), false);
      }
    }
    if (isCandidateList(type)) {
      unit.add(new Fact.Enumeration(site, type.getNameAsString(), Values.literals(type)));
    }
  }

  private boolean isEntry(ClassOrInterfaceDeclaration type, Scope scope) {
    return ENTRY_ANNOTATIONS.stream()
            .anyMatch(name -> Annotation.find(type, name, scope, unit).isPresent())
        || Types.supertypes(type).stream()
            .anyMatch(written -> RUNNERS.stream().anyMatch(r -> unit.imports().is(written, r)));
  }

  /** The form in which picocli takes an option's completion candidates. */
  private static boolean isCandidateList(ClassOrInterfaceDeclaration type) {
    return Stream.concat(type.getExtendedTypes().stream(), type.getImplementedTypes().stream())
        .anyMatch(parent -> parent.asString().matches("(?:Iterable|ArrayList)<String>"));
  }

  private static boolean swallows(CatchClause clause) {
    return clause.getBody().getStatements().stream().allMatch(Statement::isEmptyStmt)
        && !ON_PURPOSE.matcher(clause.getParameter().getNameAsString()).matches()
        && !hasComment(clause);
  }

  /** A comment counts inside the clause, and behind it on its last line. */
  private static boolean hasComment(CatchClause clause) {
    TokenRange tokens = clause.getTokenRange().orElseThrow();
    for (JavaToken token : tokens) {
      if (token.getCategory().isComment()) {
        return true;
      }
    }
    Optional<JavaToken> next = tokens.getEnd().getNextToken();
    while (next.filter(token -> token.getCategory().isWhitespaceButNotEndOfLine()).isPresent()) {
      next = next.flatMap(JavaToken::getNextToken);
    }
    return next.filter(token -> token.getCategory().isComment()).isPresent();
  }
}
