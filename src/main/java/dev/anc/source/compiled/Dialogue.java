package dev.anc.source.compiled;

import dev.anc.source.Fact;
import dev.anc.source.Wording;
import dev.anc.source.syntax.Node;
import dev.anc.text.Lazy;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a Rust or Go file prints, and which of its reads from stdin answer a printed question. */
public final class Dialogue {
  private static final int LINES_TO_ANSWER = 10;
  private static final int LEVELS_TO_BRANCH = 16;
  private static final Pattern OPEN_LINE =
      Pattern.compile("(?:[:>\\])] ?|^(?:\\{\\w*\\}|%[sv]) ?)$");

  private final Outline outline;
  private final CompiledFacts facts;
  private final Map<Optional<Node>, Node> lastQuestion = new HashMap<>();
  private final Set<Node> beforeFailure = new HashSet<>();
  private final Lazy<Map<String, List<String>>> callers;

  public Dialogue(Outline outline, CompiledFacts facts) {
    this.outline = outline;
    this.facts = facts;
    this.callers =
        new Lazy<>(
            () ->
                outline.calls().stream()
                    .collect(
                        Collectors.groupingBy(
                            CompiledCall::name,
                            Collectors.mapping(
                                call -> outline.functionName(call.at()), Collectors.toList()))));
    for (Node block : outline.nodes("block", "expression_case", "default_case")) {
      List<Node> statements = block.children();
      for (int i = 1; i < statements.size(); i++) {
        // The last of several prints ends a report; a lone one is the reason for the exit.
        if (isFailingExit(statements.get(i))
            && (i == 1 || statements.get(i - 2).isField("value"))) {
          beforeFailure.add(Outline.bare(statements.get(i - 1)));
        }
      }
    }
  }

  private boolean isFailingExit(Node statement) {
    return outline
        .call(statement)
        .filter(call -> call.isNamed("exit", "Exit"))
        .flatMap(call -> call.arg(0))
        .filter(code -> outline.value(code).text().matches("-?[1-9]\\d*"))
        .isPresent();
  }

  /**
   * Takes a print, in the order of the text.
   *
   * @param message the arguments that are printed
   * @param endsLine whether the call adds a line end
   */
  public void print(
      CompiledCall call,
      List<Node> message,
      boolean toStdout,
      boolean endsLine,
      boolean showsError) {
    Optional<String> text = message.stream().findFirst().flatMap(outline::string);
    boolean asks =
        text.isPresent()
            ? Wording.isQuestion(text.get()) || (!endsLine && OPEN_LINE.matcher(text.get()).find())
            : message.stream().anyMatch(part -> outline.mentions(part, "prompt", "question"));
    if (asks) {
      lastQuestion.put(outline.functionAround(call.at()), call.at());
    }
    if (toStdout) {
      boolean showsVersion = message.stream().anyMatch(part -> outline.mentions(part, "version"));
      boolean reportsError =
          showsError
              || text.filter(Wording::isError).isPresent()
              || (beforeFailure.contains(call.node())
                  && !message.isEmpty()
                  && text.map(Wording::hasWords).orElse(true)
                  && !showsVersion);
      facts.add(new Fact.Print(facts.site(call.at()), reportsError));
    }
  }

  /** Takes a read of one line from stdin, in the order of the text. */
  public void readLine(CompiledCall call) {
    Node question = lastQuestion.get(outline.functionAround(call.at()));
    boolean answers =
        question != null && facts.line(call.at()) - facts.line(question) <= LINES_TO_ANSWER;
    String function = outline.functionName(call.at());
    if (answers || Wording.asks(function) || isCalledOnlyToAsk(function)) {
      prompt(call);
    }
  }

  private boolean isCalledOnlyToAsk(String function) {
    List<String> named = callers.get().getOrDefault(function, List.of());
    return !function.isEmpty() && !named.isEmpty() && named.stream().allMatch(Wording::asks);
  }

  public void prompt(CompiledCall call) {
    facts.prompt(
        call.at(), call.node().ancestors().limit(LEVELS_TO_BRANCH).anyMatch(this::lacksOption));
  }

  /** Whether the branch runs only to get a value that the command line left out. */
  private boolean lacksOption(Node branch) {
    Node holder = Outline.holder(branch);
    if (branch.is("closure_expression")) {
      return holder
          .parent()
          .flatMap(outline::call)
          .filter(call -> call.isMethod("unwrap_or_else", "or_else"))
          .flatMap(CompiledCall::receiver)
          .filter(this::isOption)
          .isPresent();
    }
    if (branch.is("match_arm") && branch.textOf("pattern").equals("None")) {
      return holder
          .parent()
          .flatMap(match -> match.field("value"))
          .filter(this::isOption)
          .isPresent();
    }
    Node test = holder.field("condition").orElse(holder);
    if (branch.isField("alternative") && test.textOf("pattern").startsWith("Some(")) {
      return test.field("value").filter(this::isOption).isPresent();
    }
    return branch.isField("consequence")
        && test.textOf("operator").equals("==")
        && test.textOf("right").equals("\"\"")
        && test.field("left")
            .filter(this::isOption)
            .filter(
                option ->
                    branch.walk().stream()
                        .anyMatch(
                            part -> part.is(option.type()) && part.text().equals(option.text())))
            .isPresent();
  }

  private boolean isOption(Node expression) {
    Node origin = outline.origin(expression);
    return origin.is("field_expression", "selector_expression")
        && origin.walk().stream()
            .anyMatch(part -> Outline.isName(part) && Wording.holdsOptions(part.text()));
  }
}
