package dev.anc.source.compiled;

import dev.anc.source.Fact;
import dev.anc.source.syntax.Node;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The exit codes that Rust or Go code chooses. */
public final class ExitCodes {
  private ExitCodes() {}

  /** Adds the exit that a call chooses, and the codes that a function behind it returns. */
  public static void read(
      CompiledCall call, int index, boolean terminates, Outline outline, CompiledFacts facts) {
    Optional<Node> code = call.arg(index).map(Outline::bare);
    facts.add(
        new Fact.Exit(
            facts.site(call.at()),
            code.map(ExitCodes::number).orElse(OptionalInt.empty()),
            terminates));
    code.map(outline::value)
        .flatMap(outline::call)
        .flatMap(inner -> outline.function(inner.name()))
        .ifPresent(function -> readReturned(function, facts));
  }

  private static void readReturned(Node function, CompiledFacts facts) {
    if (!facts.takeCodesOf(function)) {
      return;
    }
    Stream<Node> returned =
        function.walk().stream()
            .filter(ExitCodes::isOwnReturn)
            .flatMap(node -> node.first().stream());
    Stream.concat(returned, Outline.result(function).stream())
        .map(Outline::bare)
        .filter(code -> number(code).isPresent())
        .forEach(code -> facts.add(new Fact.Exit(facts.site(code), number(code), false)));
  }

  /** A return in a closure does not leave the function around it. */
  private static boolean isOwnReturn(Node node) {
    return node.is("return_statement", "return_expression")
        && node.ancestors().noneMatch(outer -> outer.is("func_literal", "closure_expression"));
  }

  private static OptionalInt number(Node code) {
    if (code.length() > 16 || !code.text().matches("-?\\d{1,9}(?:_?[iu]\\d+)?")) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(Integer.parseInt(code.text().replaceFirst("_?[iu]\\d+", "")));
  }
}
