package dev.anc.source.syntax;

import dev.anc.source.Fact;
import dev.anc.text.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What a Rust or Go file prints, and which of its reads from stdin answer a printed question. */
public final class Dialogue {
  private static final int LINES_TO_ANSWER = 10;
  private static final Pattern ERROR =
      Words.prose(
          "^(?:\\W|\\\\n)*(?:(?:error|fatal)(?::|!| (?!codes?\\b)[a-z]+ing\\b)|(?:failed|unable) to\\b|could not\\b|couldn't\\b|cannot\\b)");
  private static final Pattern QUESTION =
      Words.prose(
          "\\?\\s*(?:\\\\n)?$|\\by(?:es)?/no?\\b|^\\W*(?:please )?(?:enter|type|press|choose|select|paste)\\b");
  private static final Pattern OPEN_LINE =
      Pattern.compile("(?:[:>\\])] ?|^(?:\\{\\w*\\}|%[sv]) ?)$");

  private final Outline outline;
  private final FactList facts;
  private final Map<Optional<Node>, Node> lastQuestion = new HashMap<>();
  private final Set<Node> beforeFailure = new HashSet<>();

  public Dialogue(Outline outline, FactList facts) {
    this.outline = outline;
    this.facts = facts;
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
      Invocation call, List<Node> message, boolean toStdout, boolean endsLine, boolean showsError) {
    Optional<String> text = message.stream().findFirst().flatMap(outline::string);
    boolean asks =
        text.isPresent()
            ? QUESTION.matcher(text.get()).find()
                || (!endsLine && OPEN_LINE.matcher(text.get()).find())
            : message.stream().anyMatch(part -> outline.mentions(part, "prompt", "question"));
    if (asks) {
      lastQuestion.put(outline.functionAround(call.at()), call.at());
    }
    if (toStdout) {
      boolean isUsage = message.stream().anyMatch(part -> outline.mentions(part, "version"));
      boolean reportsError =
          showsError
              || text.filter(ERROR.asPredicate()).isPresent()
              || (beforeFailure.contains(call.node()) && !message.isEmpty() && !isUsage);
      facts.add(new Fact.Print(facts.site(call.at()), reportsError));
    }
  }

  /** Takes a read of one line from stdin, in the order of the text. */
  public void readLine(Invocation call) {
    Node question = lastQuestion.get(outline.functionAround(call.at()));
    boolean answers =
        question != null && facts.line(call.at()) - facts.line(question) <= LINES_TO_ANSWER;
    if (answers
        || Words.kebab(outline.functionName(call.at()))
            .matches("(?:.*-)?(?:prompt|confirm|ask)(?:-.*)?")) {
      facts.add(call.at(), Fact.Prompt::new);
    }
  }
}
