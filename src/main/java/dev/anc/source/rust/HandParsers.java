package dev.anc.source.rust;

import dev.anc.source.Fact;
import dev.anc.source.compiled.Comparisons;
import dev.anc.source.compiled.CompiledCall;
import dev.anc.source.compiled.CompiledFacts;
import dev.anc.source.compiled.Outline;
import dev.anc.source.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Arguments that are matched by hand or with lexopt, pico-args or getopts. */
final class HandParsers {
  private final Outline outline;
  private final CompiledFacts facts;
  private final Uses uses;
  private final Comparisons comparisons;

  HandParsers(Outline outline, CompiledFacts facts, Uses uses) {
    this.outline = outline;
    this.facts = facts;
    this.uses = uses;
    this.comparisons = new Comparisons(outline, facts);
  }

  void read() {
    comparisons.readEqualities();
    outline.nodes("match_expression").forEach(this::readMatch);
    boolean pico = uses.has("pico_args");
    boolean getopts = uses.has("getopts");
    for (CompiledCall call : outline.calls()) {
      if (pico
          && (call.isMethod("contains") || call.name().matches("(?:opt_)?values?_from_\\w+"))) {
        comparisons.option(
            call.at(),
            call.arg(0).map(outline::strings).orElse(List.of()),
            !call.isNamed("contains"));
      } else if (getopts
          && call.isMethod("optflag", "optflagmulti", "optopt", "reqopt", "optmulti")) {
        List<String> names =
            List.of(
                "-" + outline.string(call, 0).orElse(""),
                "--" + outline.string(call, 1).orElse(""));
        comparisons.option(call.at(), names, !call.name().startsWith("optflag"));
      } else if (call.is(
          "lexopt::Parser::from_env",
          "lexopt::Parser::from_args",
          "pico_args::Arguments::from_env",
          "getopts::Options::new")) {
        facts.add(new Fact.Parse(facts.site(call.at()), true));
      }
    }
  }

  private void readMatch(Node match) {
    List<String> seen = new ArrayList<>();
    for (Node arm : match.field("body").map(Node::children).orElse(List.of())) {
      Optional<Node> pattern = arm.field("pattern");
      List<String> labels = pattern.map(HandParsers::labels).orElse(List.of());
      if (!labels.isEmpty()) {
        seen.addAll(labels);
        comparisons.option(
            arm, labels, labels.get(0).startsWith("-") && outline.mentions(arm, "next", "value"));
      } else if (pattern
          .filter(any -> any.text().matches("[a-z_]+|Some\\([a-z_]+\\)"))
          .isPresent()) {
        match.field("value").ifPresent(subject -> comparisons.fallback(subject, seen, arm));
      }
    }
  }

  private static List<String> labels(Node pattern) {
    return pattern.walk().stream()
        .filter(Outline::isString)
        .flatMap(
            literal ->
                switch (Uses.simpleName(Outline.holder(literal).textOf("type"))) {
                  case "Long" -> Stream.of("--" + Outline.unquote(literal));
                  case "Short" -> Stream.of("-" + Outline.unquote(literal));
                  default ->
                      literal.is("char_literal")
                          ? Stream.<String>empty()
                          : Stream.of(Outline.unquote(literal));
                })
        .toList();
  }
}
