package dev.anc.source.python;

import dev.anc.source.Fact;
import dev.anc.source.scripting.Script;
import dev.anc.source.scripting.ScriptCall;
import dev.anc.source.scripting.ScriptConsole;
import dev.anc.source.scripting.ScriptFacts;
import dev.anc.source.syntax.Node;
import java.util.Optional;
import java.util.regex.Pattern;

/** Prints, traces, prompts and colour. */
final class PythonConsole {
  private static final Pattern PRINTS =
      Pattern.compile(
          "print|pprint\\.pp(?:rint)?|(?:click|typer)\\.s?echo|rich\\.print(?:_json)?|termcolor\\.cprint|sys\\.std(?:out|err)(?:\\.buffer)?\\.write(?:lines)?|rich\\.console\\.Console\\(\\)\\.(?:print|print_json|out|log)");
  private static final Pattern TRACES =
      Pattern.compile(
          "traceback\\.print_(?:exc|exception|tb|stack|last)|rich\\..*\\.print_exception");
  private static final Pattern PROMPTS =
      Pattern.compile(
          "getpass\\.getpass|(?:click|typer)\\.(?:prompt|confirm|getchar)|rich\\.prompt\\.\\w+\\.ask|rich\\.console\\.Console\\(\\)\\.input"
              + "|questionary\\.(?:prompt|.*\\.(?:unsafe_)?ask(?:_async)?)|(?:Py)?[iI]nquirer(?:Py)?\\.(?:prompt|.*\\.execute)"
              + "|inquirer\\.(?:text|confirm|password|list_input|checkbox)"
              + "|prompt_toolkit\\.(?:shortcuts\\.)?(?:prompt|confirm|PromptSession\\(\\)\\.prompt)");
  private static final Pattern COLORAMA = Pattern.compile("colorama\\.(?:Fore|Back)\\.[A-Z_]+");

  private final Script script;
  private final ScriptFacts facts;
  private final ScriptConsole console;

  PythonConsole(Script script, ScriptFacts facts) {
    this.script = script;
    this.facts = facts;
    this.console = new ScriptConsole(script, facts);
  }

  void read() {
    for (ScriptCall call : script.calls()) {
      readColour(call);
      if (call.matches(PRINTS)) {
        readPrint(call);
      } else if (call.matches(TRACES) && isToConsole(call)) {
        facts.add(call.at(), Fact.TracePrint::new);
      } else if (call.matches(PROMPTS) || (call.is("input", "raw_input") && hasQuestion(call))) {
        console.prompt(call);
      } else if (call.is("input", "raw_input", "sys.stdin.readline")) {
        console.readLine(call);
      }
    }
    for (Node member : script.nodes("attribute")) {
      if (COLORAMA.matcher(script.path(member)).matches()) {
        facts.colour(member, "colorama", false, false);
      }
    }
  }

  private boolean hasQuestion(ScriptCall call) {
    return !call.args().isEmpty() && script.string(call, 0).filter(String::isEmpty).isEmpty();
  }

  private void readPrint(ScriptCall call) {
    if (!isToConsole(call)) {
      return;
    }
    console.print(call, !isToStderr(call));
    if (ScriptConsole.parts(call)
        .anyMatch(
            part ->
                script.path(part).matches("traceback\\.format_(?:exc|exception|tb|stack)\\(\\)"))) {
      facts.add(call.at(), Fact.TracePrint::new);
    }
  }

  private boolean isToConsole(ScriptCall call) {
    return stream(call).map(script::path).orElse("sys.stdout").matches("sys\\.std(?:out|err)");
  }

  private boolean isToStderr(ScriptCall call) {
    return call.path().startsWith("sys.stderr")
        || call.hasOpenKeywords()
        || stream(call).filter(file -> script.path(file).equals("sys.stderr")).isPresent()
        || keyword(call, "err")
            .or(() -> keyword(call, "stderr"))
            .filter(it -> !it.is("false"))
            .isPresent();
  }

  private Optional<Node> stream(ScriptCall call) {
    return keyword(call, "file").or(() -> keyword(call, "stream"));
  }

  /** A keyword of the call, or of the one that made its receiver. */
  private Optional<Node> keyword(ScriptCall call, String key) {
    return call.keyword(key)
        .or(
            () ->
                call.receiver()
                    .map(script::value)
                    .map(made -> script.result(made).map(script::value).orElse(made))
                    .flatMap(script::call)
                    .flatMap(made -> made.keyword(key)));
  }

  private void readColour(ScriptCall call) {
    if (call.is("click.style", "click.secho", "typer.style", "typer.secho")) {
      // Click strips colour on a pipe, but does not read NO_COLOR.
      if (call.keyword("fg").or(() -> call.keyword("bg")).isPresent()
          || (call.isNamed("style") && call.hasOpenKeywords())) {
        facts.colour(call.at(), "click", false, true);
      }
    } else if (call.is(
        "rich.print",
        "rich.reconfigure",
        "rich.console.Console",
        "termcolor.colored",
        "termcolor.cprint")) {
      // Rich reads NO_COLOR only if it is not told.
      boolean isTold =
          call.keyword("no_color").isPresent()
              && !call.sets("no_color", "none")
              && !call.sets("no_color", "true");
      facts.colour(call.at(), call.path(), !isTold, !call.sets("force_terminal", "true"));
    } else if (call.is("colorama.init") && !call.sets("strip", "false")) {
      facts.add(new Fact.TerminalTest(facts.site(call.at()), false));
    }
  }
}
