package dev.anc.source.java;

import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import dev.anc.source.Fact;
import java.util.Map;
import java.util.Optional;

/** The argument parsers and JSON libraries that a file imports. */
record Libraries(Unit unit) implements FactFinder {
  private static final Map<String, String> PARSERS =
      Map.of(
          "picocli.", "picocli",
          "com.beust.jcommander.", "jcommander",
          "org.apache.commons.cli.", "commons-cli",
          "org.kohsuke.args4j.", "args4j",
          "joptsimple.", "jopt-simple",
          "net.sourceforge.argparse4j.", "argparse4j",
          "com.github.rvesse.airline.", "airline",
          "io.airlift.airline.", "airline",
          "org.aesh.command.", "aesh",
          "org.springframework.shell.", "spring-shell");
  private static final Map<String, String> JSON =
      Map.of(
          "com.fasterxml.jackson.", "jackson",
          "tools.jackson.", "jackson",
          "com.google.gson.", "gson",
          "org.json.", "org.json",
          "jakarta.json.", "jakarta.json",
          "javax.json.", "javax.json",
          "com.squareup.moshi.", "moshi",
          "com.alibaba.fastjson", "fastjson",
          "io.vertx.core.json.", "vertx-json",
          "com.eclipsesource.json.", "minimal-json");

  @Override
  public void node(Node node, Scope scope) {
    if (!(node instanceof ImportDeclaration declaration)) {
      return;
    }
    String name = declaration.getNameAsString() + ".";
    library(PARSERS, name)
        .ifPresent(library -> unit.add(new Fact.ParserLibrary(unit.site(node, scope), library)));
    library(JSON, name)
        .ifPresent(library -> unit.add(new Fact.JsonLibrary(unit.site(node, scope), library)));
  }

  private static Optional<String> library(Map<String, String> table, String name) {
    for (Map.Entry<String, String> entry : table.entrySet()) {
      if (name.startsWith(entry.getKey())) {
        return Optional.of(entry.getValue());
      }
    }
    return Optional.empty();
  }
}
