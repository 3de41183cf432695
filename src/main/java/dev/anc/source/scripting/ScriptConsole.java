package dev.anc.source.scripting;

import dev.anc.source.Fact;
import dev.anc.source.Wording;
import dev.anc.source.syntax.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a Python or JavaScript file prints and asks. */
public final class ScriptConsole {
  private static final int LINES_TO_ANSWER = 6;

  private final Script script;
  private final ScriptFacts facts;
  private final Map<Node, Integer> lastQuestion = new HashMap<>();
  private final Set<Node> beforeFailure = new HashSet<>();

  public ScriptConsole(Script script, ScriptFacts facts) {
    this.script = script;
    this.facts = facts;
    for (Node block : script.nodes("block", "statement_block")) {
      List<Node> statements = block.children();
      // The last of several prints ends a report; a lone one is the reason for the exit.
      if (statements.size() == 2 && isFailingExit(statements.get(1))) {
        beforeFailure.add(ScriptNodes.bare(statements.get(0)));
      }
    }
  }

  private boolean isFailingExit(Node statement) {
    return script
        .call(statement.is("raise_statement") ? statement.first().orElse(statement) : statement)
        .filter(call -> call.isNamed("exit", "Exit", "SystemExit"))
        .flatMap(call -> call.arg(0).or(() -> call.keyword("code")))
        .filter(code -> ScriptNodes.number(script.value(code)).orElse(0) != 0)
        .isPresent();
  }

  /** Takes a print, in the order of the text. */
  public void print(ScriptCall call, boolean toStdout) {
    Optional<String> text = call.arg(0).flatMap(this::openingText);
    if (text.filter(Wording::isQuestion).isPresent()) {
      lastQuestion.put(script.scopeAround(call.node()), facts.line(call.at()));
    }
    if (toStdout) {
      boolean reportsError =
          !isData(call)
              && (text.filter(Wording::isError).isPresent()
                  || parts(call).anyMatch(this::isCaught)
                  || (beforeFailure.contains(call.node())
                      && text.filter(Wording::hasWords).isPresent()));
      facts.add(new Fact.Print(facts.site(call.at()), reportsError));
    }
  }

  /** A failure that is the JSON result belongs on stdout as much as a version does. */
  private static boolean isData(ScriptCall call) {
    Stream<Node> branch =
        call.node()
            .ancestors()
            .limit(2)
            .filter(outer -> outer.isField("consequence"))
            .flatMap(body -> ScriptNodes.holder(body).field("condition").stream());
    return call.args().stream().anyMatch(part -> Script.mentions(part, "json", "dumps", "version"))
        || branch
            .map(ScriptNodes::bare)
            .anyMatch(
                test -> !ScriptNodes.operator(test).contains("!") && Script.mentions(test, "json"));
  }

  /** The text that a message starts with, also inside a colouring call or a sum. */
  private Optional<String> openingText(Node message) {
    Node node = ScriptNodes.bare(message);
    Optional<Node> start =
        script
            .call(node)
            .map(call -> call.isNamed("format") ? call.receiver() : call.arg(0))
            .orElseGet(() -> node.field("left"));
    return script.string(node).or(() -> start.flatMap(this::openingText));
  }

  /** The nodes of what a call prints. */
  public static Stream<Node> parts(ScriptCall call) {
    return call.args().stream().flatMap(Script::shallow);
  }

  public boolean isCaught(Node node) {
    return script.binding(node).filter(Binding.Caught.class::isInstance).isPresent();
  }

  /** Takes a read of one line from stdin, which is piped data unless it answers a question. */
  public void readLine(ScriptCall call) {
    Integer asked = lastQuestion.get(script.scopeAround(call.node()));
    if ((asked != null && facts.line(call.at()) - asked <= LINES_TO_ANSWER)
        || Wording.asks(script.functionName(call.node()))) {
      prompt(call);
    }
  }

  public void prompt(ScriptCall call) {
    facts.prompt(call.at(), standsInForOption(call.node()));
  }

  /** Whether it asks only for a value that the command line left out. */
  private boolean standsInForOption(Node prompt) {
    Node holder = ScriptNodes.holder(prompt);
    if (Set.of("or", "||", "??").contains(ScriptNodes.operator(holder))) {
      return holder.field("left").filter(this::isOption).isPresent();
    }
    if (!ScriptNodes.isAssignment(holder)) {
      return false;
    }
    String target = ScriptNodes.target(holder).map(ScriptNodes::lastName).orElse("");
    return holder
        .ancestors()
        .limit(4)
        .flatMap(outer -> outer.field("condition").stream())
        .flatMap(Script::shallow)
        .anyMatch(tested -> ScriptNodes.lastName(tested).equals(target) && isOption(tested));
  }

  private boolean isOption(Node expression) {
    Node node = script.value(expression);
    if (script.binding(node).orElse(null) instanceof Binding.Parameter parameter) {
      return parameter.function().parent().filter(it -> it.is("decorated_definition")).isPresent();
    }
    return isOptionValue(node, script);
  }

  /** Whether the node reads a field of the parsed arguments. */
  static boolean isOptionValue(Node node, Script script) {
    Optional<Node> holder =
        script.binding(node).orElse(null) instanceof Binding.Member member
            ? Optional.of(member.of())
            : node.field("object");
    return holder
        .map(it -> script.call(it).map(ScriptCall::name).orElse(ScriptNodes.lastName(it)))
        .filter(Wording::holdsOptions)
        .isPresent();
  }
}
