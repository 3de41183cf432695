package dev.anc.source.java;

import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import dev.anc.source.Fact;
import dev.anc.source.Wording;
import java.util.Map;
import java.util.Optional;

/** The argument parsers and JSON libraries that a file imports, and completions in its text. */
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
      Map.ofEntries(
          Map.entry("com.fasterxml.jackson.", "jackson"),
          Map.entry("tools.jackson.", "jackson"),
          Map.entry("com.google.gson.", "gson"),
          Map.entry("org.json.", "org.json"),
          Map.entry("jakarta.json.", "jakarta.json"),
          Map.entry("javax.json.", "javax.json"),
          Map.entry("com.squareup.moshi.", "moshi"),
          Map.entry("com.alibaba.fastjson", "fastjson"),
          Map.entry("io.vertx.core.json.", "vertx-json"),
          Map.entry("com.eclipsesource.json.", "minimal-json"),
          Map.entry("com.cedarsoftware.util.io.", "json-io"),
          Map.entry("com.cedarsoftware.io.", "json-io"),
          Map.entry("com.dslplatform.json.", "dsl-json"),
          Map.entry("com.github.cliftonlabs.json_simple.", "json-simple"),
          Map.entry("com.grack.nanojson.", "nanojson"),
          Map.entry("com.jsoniter.", "jsoniter"),
          Map.entry("io.avaje.jsonb.", "avaje-jsonb"),
          Map.entry("net.minidev.json.", "json-smart"),
          Map.entry("org.codehaus.jackson.", "jackson"),
          Map.entry("org.codehaus.jettison.", "jettison"));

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

  @Override
  public void string(LiteralStringValueExpr literal, Scope scope) {
    if (Wording.isCompletionScript(literal.getValue())) {
      unit.add(new Fact.Completions(unit.site(literal, scope)));
    }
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
