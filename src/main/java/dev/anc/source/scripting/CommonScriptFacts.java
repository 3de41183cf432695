package dev.anc.source.scripting;

import dev.anc.source.Fact;
import dev.anc.source.Wording;
import dev.anc.source.syntax.Node;
import dev.anc.text.Words;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Facts that read alike in Python and JavaScript: escape codes, constants, error types, variables,
 * terminal tests and sign-in.
 */
public final class CommonScriptFacts {

  private static final Pattern DEVICE_CODE = Words.prose("device[_/]code$");
  private static final Pattern SEARCHES =
      Words.prose(
          "includes|(?:starts|ends)with|replace(?:all)?|index(?:of)?|find|split|compile|sub|regexp");
  private static final Pattern ERROR_NAME = Pattern.compile("(?s).*(?:Error|Exception)");

  private final Script script;
  private final ScriptFacts facts;

  public CommonScriptFacts(Script script, ScriptFacts facts) {
    this.script = script;
    this.facts = facts;
  }

  public void read() {
    EnvironmentReads variables = new EnvironmentReads(script, facts);
    for (Node node : script.nodes()) {
      if (ScriptNodes.isWrapper(node)) {
        continue;
      }
      if (node.is("string", "template_string")) {
        readString(node);
      } else if (ScriptNodes.isClass(node)) {
        readClass(node);
      } else if (ScriptNodes.isAssignment(node)) {
        readConstant(node);
      } else if (ScriptNodes.isName(node) && Wording.isDeviceFlow(node.text())) {
        facts.add(node, Fact.DeviceFlow::new);
      }
      if (TerminalTests.isTest(node, script)) {
        facts.add(new Fact.TerminalTest(facts.site(node), TerminalTests.isOfStdin(node, script)));
      }
      variables.read(node);
    }
  }

  private void readString(Node literal) {
    if (literal.parent().filter(parent -> parent.is("expression_statement")).isPresent()) {
      return;
    }
    String text = ScriptNodes.unquote(literal);
    boolean isRaw = literal.tokens().get(0).text().matches("(?i)[a-z]?r.*");
    if (!isRaw && Wording.hasColourCode(text) && !isSearchedFor(literal)) {
      facts.add(new Fact.Colour(facts.site(literal), false, false));
    }
    if (Wording.asksForCode(text) || DEVICE_CODE.matcher(text).find()) {
      facts.add(literal, Fact.DeviceFlow::new);
    }
    if (Wording.isCompletionScript(text)) {
      facts.add(literal, Fact.Completions::new);
    }
    // A loop or another file reads the variable through this list or constant.
    Node holder = ScriptNodes.holder(literal);
    if (text.equals("NO_COLOR")
        && script.hasName("env", "environ", "getenv")
        && ScriptNodes.isList(holder)) {
      facts.add(new Fact.VariableRead(facts.site(literal), text));
    }
  }

  private boolean isSearchedFor(Node literal) {
    Node holder = ScriptNodes.holder(literal);
    return ScriptNodes.operator(holder).matches("[=!]==?|(?:not )?in")
        || holder
            .parent()
            .flatMap(script::call)
            .filter(call -> SEARCHES.matcher(call.name()).matches())
            .flatMap(call -> call.arg(0))
            .filter(literal::equals)
            .isPresent();
  }

  private void readClass(Node type) {
    boolean isError =
        script.dialect().bases(type).stream()
            .flatMap(base -> Stream.of(script.path(base), ScriptNodes.lastName(base)))
            .anyMatch(ERROR_NAME.asMatchPredicate());
    if (isError) {
      type.field("name")
          .ifPresent(name -> facts.add(new Fact.ErrorType(facts.site(name), name.text())));
    }
  }

  private void readConstant(Node assignment) {
    String name = ScriptNodes.target(assignment).map(ScriptNodes::lastName).orElse("");
    if (!name.isEmpty() && script.scopeAround(assignment).parent().isEmpty()) {
      assignment
          .last()
          .map(script::members)
          .filter(values -> values.size() > 1)
          .ifPresent(
              values -> facts.add(new Fact.Enumeration(facts.site(assignment), name, values)));
    }
  }
}
