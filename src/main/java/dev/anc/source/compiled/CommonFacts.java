package dev.anc.source.compiled;

import dev.anc.source.Fact;
import dev.anc.source.Wording;
import dev.anc.source.syntax.Node;
import dev.anc.text.Words;
import java.util.regex.Pattern;

/** Facts that read alike in Rust and Go: escape codes, variables, terminal tests and sign-in. */
public final class CommonFacts {

  private static final Pattern READS_VARIABLE =
      Pattern.compile(
          "(?!.*\\b(?:set|unset|remove|with)(?:env)?\\b)(?:var|var-os|.*\\b(?:getenv|env)\\b.+|.*-env|getenv)");

  private static final Pattern SEARCHES =
      Pattern.compile(
          "(?i)contains|(?:has|trim|strip)_?(?:prefix|suffix)|(?:starts|ends)_with|replace(?:_?all)?|index|find|(?:must)?compile");

  private CommonFacts() {}

  public static void read(Outline outline, CompiledFacts facts) {
    for (Node node : outline.nodes()) {
      if (Outline.isString(node)) {
        readString(node, outline, facts);
      } else if (Outline.isName(node) && Wording.isDeviceFlow(node.text())) {
        facts.add(node, Fact.DeviceFlow::new);
      } else if (outline.dialect().valueOnTerminal(node, outline).isPresent()) {
        facts.add(
            new Fact.TerminalTest(facts.site(node), BranchGuards.isAboutStdin(node, outline)));
      }
    }
    for (CompiledCall call : outline.calls()) {
      outline
          .string(call, 0)
          .filter(Wording::isVariable)
          .filter(name -> READS_VARIABLE.matcher(Words.kebab(call.name())).matches())
          .ifPresent(name -> facts.add(new Fact.VariableRead(facts.site(call.at()), name)));
    }
  }

  private static void readString(Node literal, Outline outline, CompiledFacts facts) {
    String text = Outline.unquote(literal);
    if (Wording.hasColourCode(text) && !isSearchedFor(literal, outline)) {
      facts.add(new Fact.Colour(facts.site(literal), false, false));
    }
    if (text.endsWith("device_code")
        || text.endsWith("/device/code")
        || text.endsWith(":oauth:2.0:oob")
        || Wording.asksForCode(text)) {
      facts.add(literal, Fact.DeviceFlow::new);
    }
    if (Wording.isCompletionScript(text)) {
      facts.add(literal, Fact.Completions::new);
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
}
