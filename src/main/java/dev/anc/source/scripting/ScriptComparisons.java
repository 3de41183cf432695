package dev.anc.source.scripting;

import dev.anc.source.Fact;
import dev.anc.source.Wording;
import dev.anc.source.syntax.Node;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Options that Python or JavaScript code parses by hand, and values that it rejects by hand. */
public final class ScriptComparisons {
  private static final Pattern OPTION = Pattern.compile("--[a-zA-Z][\\w-]*");
  private static final Pattern LISTS =
      Words.prose(
          "\\b(?:one of|(?<!not |not a )(?:valid|allowed|supported)|choose|choices|available)\\b");

  private final Script script;
  private final ScriptFacts facts;
  private final Set<String> declared;

  /** To be made after the file's declared options are read. */
  public ScriptComparisons(Script script, ScriptFacts facts) {
    this.script = script;
    this.facts = facts;
    this.declared = facts.optionNames();
  }

  public void read() {
    if (declared.isEmpty() && script.hasName("argv")) {
      script.nodes("string").forEach(this::readOption);
    }
    for (Node node : script.nodes()) {
      if (node.is("if_statement")) {
        readMembership(node);
        readChain(node);
      } else if (node.is("switch_statement", "match_statement")) {
        readSwitch(node);
      }
    }
  }

  private void readOption(Node literal) {
    String name = ScriptNodes.unquote(literal);
    if (OPTION.matcher(name).matches() && isCompared(literal)) {
      facts.add(Fact.Option.byHand(facts.site(literal), List.of(name), false));
    }
  }

  private boolean isCompared(Node literal) {
    Node holder = ScriptNodes.holder(literal);
    Node test = ScriptNodes.isList(holder) ? ScriptNodes.holder(holder) : holder;
    return test.is("switch_case", "case_pattern", "union_pattern")
        || ScriptNodes.operator(test).matches("===?|in")
        || test.parent()
            .flatMap(script::call)
            .filter(call -> call.isNamed("includes", "indexOf"))
            .isPresent();
  }

  /** Reads {@code if x not in VALUES} and {@code if (!VALUES.includes(x))}. */
  private void readMembership(Node branch) {
    Node test = branch.field("condition").map(ScriptNodes::bare).orElse(branch);
    Optional<Node> subject = test.first();
    Optional<Node> set = test.last();
    boolean isIn = ScriptNodes.operator(test).equals("in");
    if (ScriptNodes.operator(test).equals("!")) {
      Optional<ScriptCall> lookUp =
          set.flatMap(script::call).filter(call -> call.isNamed("includes", "has"));
      subject = lookUp.flatMap(call -> call.arg(0));
      set = lookUp.flatMap(ScriptCall::receiver);
    } else if (!isIn && !ScriptNodes.operator(test).equals("not in")) {
      return;
    }
    if (subject.isPresent() && set.isPresent()) {
      reject(
          subject.get(),
          script.members(set.get()),
          isIn
              ? branch.field("alternative").filter(other -> other.is("else_clause"))
              : branch.field("consequence"),
          set);
    }
  }

  /** Reads the last branch after several comparisons of one value. */
  private void readChain(Node first) {
    if (first.parent().filter(parent -> parent.is("else_clause")).isPresent()) {
      return;
    }
    List<Node> tests = new ArrayList<>();
    Optional<Node> rest = Optional.of(first);
    while (rest.filter(node -> node.is("if_statement")).isPresent()) {
      Node branch = rest.orElseThrow();
      Stream.concat(
              Stream.of(branch), branch.children().stream().filter(it -> it.is("elif_clause")))
          .flatMap(each -> each.field("condition").stream())
          .map(ScriptNodes::bare)
          .filter(test -> ScriptNodes.operator(test).matches("===?"))
          .forEach(tests::add);
      rest = branch.last().filter(last -> last.is("else_clause")).flatMap(Node::last);
    }
    if (!tests.isEmpty()) {
      List<String> values =
          tests.stream().flatMap(test -> test.last().flatMap(script::string).stream()).toList();
      reject(tests.get(0).children().get(0), values, rest, Optional.empty());
    }
  }

  private void readSwitch(Node choice) {
    List<Node> cases = choice.field("body").map(Node::children).orElse(List.of());
    List<String> values =
        cases.stream()
            .filter(each -> !isDefault(each))
            .flatMap(each -> each.first().stream())
            .flatMap(label -> script.strings(label).stream())
            .toList();
    Optional<Node> fallback = cases.stream().filter(ScriptComparisons::isDefault).findFirst();
    choice.first().ifPresent(subject -> reject(subject, values, fallback, Optional.empty()));
  }

  private static boolean isDefault(Node branch) {
    return branch.is("switch_default")
        || branch
            .first()
            .filter(label -> label.is("case_pattern") && label.children().isEmpty())
            .isPresent();
  }

  private void reject(
      Node subject, List<String> values, Optional<Node> branch, Optional<Node> set) {
    if (branch.isEmpty() || values.size() < 2 || values.get(0).startsWith("-")) {
      return;
    }
    String message = String.join(" ", script.strings(branch.get()));
    if (!Wording.rejectsValue(message) || !(Wording.namesAnOption(message) || isOption(subject))) {
      return;
    }
    String setName = set.map(ScriptNodes::lastName).orElse("");
    boolean lists =
        Wording.namesSeveral(message, values)
            || LISTS.matcher(message).find()
            || Script.mentions(branch.get(), "join", "valid", "allowed", "supported", "choices")
            || Script.shallow(branch.get())
                .anyMatch(part -> ScriptNodes.isName(part) && part.text().equals(setName));
    Node at =
        branch
            .filter(it -> it.is("block", "statement_block"))
            .flatMap(Node::first)
            .orElse(branch.get());
    facts.add(new Fact.Rejection(facts.site(at), lists));
  }

  private boolean isOption(Node subject) {
    return Stream.concat(Script.shallow(subject), Script.shallow(script.value(subject)))
        .anyMatch(
            part ->
                ScriptConsole.isOptionValue(part, script)
                    || declared.contains(Words.kebab(ScriptNodes.lastName(part))));
  }
}
