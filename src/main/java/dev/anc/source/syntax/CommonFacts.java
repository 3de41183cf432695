package dev.anc.source.syntax;

import dev.anc.source.Fact;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Facts that read alike in Rust and Go: escape codes, variables, terminal tests and sign-in. */
public final class CommonFacts {
  /** A colour or style, not a bare reset and not a cursor movement. */
  private static final Pattern COLOUR_CODE =
      Pattern.compile(
          "(?:\\\\(?:x1[bB]|033|u001[bB]|u\\{0*1[bB]\\})|\\x1b)\\[(?!0?m)(?:[\\d;]|%[dsv]|\\{\\w*\\})+m");

  private static final Pattern VARIABLE = Pattern.compile("[A-Z][A-Z0-9_]+");
  private static final Pattern READS_VARIABLE =
      Pattern.compile(
          "(?!.*\\b(?:set|unset|remove|with)(?:env)?\\b)(?:var|var-os|.*\\b(?:getenv|env)\\b.+|.*-env|getenv)");
  private static final Pattern DEVICE_FLOW =
      Pattern.compile("(?:.*-)?device-(?:code|flow|auth|authorization|access-token)(?:-.*)?");
  private static final Pattern PASTE =
      Words.prose("\\b(?:paste|enter)\\b.{0,40}\\b(?:code|token)\\b");
  private static final Pattern SEARCHES =
      Pattern.compile(
          "(?i)contains|(?:has|trim|strip)_?(?:prefix|suffix)|(?:starts|ends)_with|replace(?:_?all)?|index|find|(?:must)?compile");

  private CommonFacts() {}

  public static void read(Outline outline, FactList facts) {
    for (Node node : outline.nodes()) {
      if (Outline.isString(node)) {
        readString(node, outline, facts);
      } else if (Outline.isName(node)
          && node.text().contains("evice")
          && DEVICE_FLOW.matcher(Words.kebab(node.text())).matches()) {
        facts.add(node, Fact.DeviceFlow::new);
      } else if (outline.dialect().valueOnTerminal(node, outline).isPresent()) {
        facts.add(
            new Fact.TerminalTest(facts.site(node), BranchGuards.isAboutStdin(node, outline)));
      }
    }
    for (Invocation call : outline.calls()) {
      outline
          .string(call, 0)
          .filter(VARIABLE.asMatchPredicate())
          .filter(name -> READS_VARIABLE.matcher(Words.kebab(call.name())).matches())
          .ifPresent(name -> facts.add(new Fact.VariableRead(facts.site(call.at()), name)));
    }
  }

  private static void readString(Node literal, Outline outline, FactList facts) {
    String text = Outline.unquote(literal);
    if (COLOUR_CODE.matcher(text).find() && !isSearchedFor(literal, outline)) {
      facts.add(new Fact.Colour(facts.site(literal), false, false));
    }
    if (text.endsWith("device_code")
        || text.endsWith("/device/code")
        || text.endsWith(":oauth:2.0:oob")
        || PASTE.matcher(text).find()) {
      facts.add(literal, Fact.DeviceFlow::new);
    }
    // Another file may read the variable through this constant.
    if (text.equals("NO_COLOR") && Outline.holder(literal).is("const_item", "const_spec")) {
      facts.add(new Fact.VariableRead(facts.site(literal), text));
    }
  }

  private static boolean isSearchedFor(Node literal, Outline outline) {
    Node holder = Outline.holder(literal);
    return holder.is("match_pattern", "string_pattern", "or_pattern")
        || holder.field("operator").filter(operator -> operator.is("==", "!=")).isPresent()
        || holder
            .parent()
            .flatMap(outline::call)
            .filter(call -> SEARCHES.matcher(call.name()).matches())
            .isPresent();
  }

  /** Reads a call that starts a program, which may be a pager or a browser. */
  public static void readProgram(Invocation start, int index, Outline outline, FactList facts) {
    Optional<Node> program = start.arg(index);
    if (program.isEmpty()) {
      return;
    }
    List<String> written = outline.strings(program.get());
    Optional<String> fixed =
        outline.string(program.get()).map(path -> path.substring(path.lastIndexOf('/') + 1));
    if (fixed.filter(name -> name.matches("less|more|most")).isPresent()
        || written.stream().anyMatch(name -> name.endsWith("PAGER"))
        || outline.mentions(program.get(), "pager")) {
      facts.add(new Fact.Pager(facts.site(start.at()), false));
    }
    boolean opens =
        fixed
            .filter(name -> name.matches("xdg-open|open|sensible-browser|x-www-browser|wslview"))
            .isPresent();
    if (opens
        && outline
            .functionAround(start.at())
            .filter(function -> outline.mentions(function, "url", "uri", "browser"))
            .isPresent()) {
      facts.add(start.at(), Fact.Browser::new);
    }
  }

  /** Adds the exit that a call chooses, and the codes that a function behind it returns. */
  public static void readExit(
      Invocation call, int index, boolean terminates, Outline outline, FactList facts) {
    Optional<Node> code = call.arg(index).map(Outline::bare);
    facts.add(
        new Fact.Exit(
            facts.site(call.at()),
            code.map(CommonFacts::number).orElse(OptionalInt.empty()),
            terminates));
    code
        .map(outline::value)
        .flatMap(outline::call)
        .flatMap(inner -> outline.function(inner.name()))
        .stream()
        .flatMap(
            function ->
                Stream.concat(
                    function.walk().stream()
                        .filter(node -> node.is("return_statement", "return_expression"))
                        .filter(
                            node ->
                                node.ancestors()
                                    .noneMatch(
                                        outer -> outer.is("func_literal", "closure_expression")))
                        .flatMap(node -> Outline.first(node).stream()),
                    Outline.result(function).stream()))
        .map(Outline::bare)
        .filter(returned -> number(returned).isPresent())
        .forEach(
            returned -> facts.add(new Fact.Exit(facts.site(returned), number(returned), false)));
  }

  private static OptionalInt number(Node code) {
    if (code.length() > 16 || !code.text().matches("-?\\d{1,9}(?:_?[iu]\\d+)?")) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(Integer.parseInt(code.text().replaceFirst("_?[iu]\\d+", "")));
  }
}
