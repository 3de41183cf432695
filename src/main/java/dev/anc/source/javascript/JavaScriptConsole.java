package dev.anc.source.javascript;

import dev.anc.source.Fact;
import dev.anc.source.Guard;
import dev.anc.source.scripting.Script;
import dev.anc.source.scripting.ScriptCall;
import dev.anc.source.scripting.ScriptConsole;
import dev.anc.source.scripting.ScriptFacts;
import dev.anc.source.scripting.ScriptNodes;
import dev.anc.source.syntax.Node;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Prints, traces, prompts and colour. */
final class JavaScriptConsole {
  private static final Pattern TO_STDOUT =
      Pattern.compile(
          "console\\.(?:log|info|debug|table|dir)|process\\.stdout\\.write|"
              + Oclif.LIBRARY
              + "\\.ux\\.(?:stdout|log|info)");
  private static final Pattern TO_STDERR =
      Pattern.compile("console\\.(?:error|warn)|process\\.stderr\\.write");
  private static final Pattern PROMPTS =
      Pattern.compile(
          "readline(?:[/.]promises)?\\.(?:createInterface|Interface)\\(\\)\\.question|(?:inquirer|enquirer|prompts)\\.prompt|(?:@[\\w-]+/)?prompts"
              + "|inquirer\\.createPromptModule\\(\\)|enquirer\\.\\w+\\(\\)\\.run|prompt-sync\\(\\)|readline-sync\\.(?:question|keyIn|prompt)\\w*"
              + "|@inquirer/(?:prompts\\.)?(?:input|confirm|select|checkbox|password|search|number|editor|expand|rawlist)"
              + "|(?:cli-ux(?:\\.cli)?|"
              + Oclif.LIBRARY
              + "\\.(?:CliUx\\.)?ux)\\.(?:prompt|confirm|anykey)"
              + "|@clack/prompts\\.(?:text|confirm|select|multiselect|groupMultiselect|password|autocomplete)");
  private static final Pattern COLOURS =
      Pattern.compile(
          "([@\\w/-]+)(?:\\..*)?\\.(?:(?:bg)?(?i:red|green|yellow|blue|magenta|cyan|gr[ae]y|white|black|hex|rgb)(?:Bright)?|styleText)(?:\\.\\w+)*");
  private static final Set<String> HEED_NO_COLOR =
      Words.set("picocolors kleur kleur/colors colorette ansis yoctocolors yoctocolors-cjs util");
  private static final Set<String> IGNORE_NO_COLOR =
      Words.set("chalk colors colors/safe @colors/colors @colors/colors/safe ansi-colors");
  private static final Set<String> COLOUR_PIPES =
      Words.set("yoctocolors yoctocolors-cjs ansi-colors");

  private final Script script;
  private final ScriptFacts facts;
  private final ScriptConsole console;

  JavaScriptConsole(Script script, ScriptFacts facts) {
    this.script = script;
    this.facts = facts;
    this.console = new ScriptConsole(script, facts);
  }

  void read() {
    for (ScriptCall call : script.calls()) {
      if (call.matches(TO_STDOUT) || call.matches(TO_STDERR)) {
        console.print(call, call.matches(TO_STDOUT));
        if (printsTrace(call)) {
          facts.add(call.at(), Fact.TracePrint::new);
        }
      } else if (call.is("console.trace") || handsErrorToConsole(call)) {
        facts.add(call.at(), Fact.TracePrint::new);
      } else if (call.matches(PROMPTS)) {
        if (asksOnlyForWhatIsMissing(call)) {
          facts.prompt(call.at(), true);
        } else {
          console.prompt(call);
        }
      } else if (call.isNamed("getColorDepth", "hasColors")) {
        // Node answers by the terminal, NO_COLOR and its kin.
        facts.add(new Fact.VariableRead(facts.site(call.at()), "NO_COLOR"));
        facts.add(new Fact.TerminalTest(facts.site(call.at()), false));
      } else if (call.is("process.stdin.once")) {
        console.readLine(call);
      }
    }
    for (Node node : script.nodes("call_expression", "member_expression")) {
      readColour(node.field("function").orElse(node));
    }
  }

  /** Whether each question has a condition such as {@code when: !name}. */
  private boolean asksOnlyForWhatIsMissing(ScriptCall call) {
    List<Node> questions =
        call.arg(0)
            .map(script::value)
            .map(given -> script.result(given).map(script::value).orElse(given))
            .map(given -> given.is("array") ? given.children() : List.of(given))
            .orElse(List.of());
    return !questions.isEmpty()
        && questions.stream()
            .allMatch(
                question ->
                    script
                        .property(Optional.of(question), "when")
                        .map(script::value)
                        .filter(test -> ScriptNodes.operator(test).equals("!"))
                        .isPresent());
  }

  /** The console prints an error object with its stack. */
  private boolean printsTrace(ScriptCall call) {
    return (call.path().startsWith("console.")
            && call.args().stream().anyMatch(it -> console.isCaught(it) && !isNoErrorHere(call)))
        || ScriptConsole.parts(call).anyMatch(this::isStack);
  }

  /** What is left after {@code instanceof Error} has no stack. */
  private static boolean isNoErrorHere(ScriptCall call) {
    return call.node()
        .ancestors()
        .limit(8)
        .filter(branch -> branch.is("else_clause"))
        .flatMap(branch -> ScriptNodes.holder(branch).field("condition").stream())
        .map(ScriptNodes::bare)
        .anyMatch(
            test ->
                ScriptNodes.operator(test).equals("instanceof")
                    && test.textOf("right").equals("Error"));
  }

  private boolean isStack(Node node) {
    return ScriptNodes.isMember(node)
        && ScriptNodes.lastName(node).equals("stack")
        && node.field("object")
            .map(ScriptNodes::bare)
            .filter(
                error ->
                    console.isCaught(error)
                        || Script.mentions(error, "e", "err", "error", "exception"))
            .isPresent()
        && node.ancestors().limit(3).noneMatch(JavaScriptConsole::isChosenByDebug);
  }

  private static boolean isChosenByDebug(Node node) {
    return node.field("condition").stream()
        .flatMap(Script::shallow)
        .anyMatch(
            name -> Guard.ofName(ScriptNodes.lastName(name)).equals(Optional.of(Guard.DEBUG)));
  }

  private boolean handsErrorToConsole(ScriptCall call) {
    return call.isNamed("catch")
        && call.arg(0)
            .filter(handler -> script.path(handler).matches("console\\.\\w+"))
            .isPresent();
  }

  /** Chalk by itself is called as the tag of a template. */
  private void readColour(Node style) {
    String path = script.path(style);
    Matcher colour = COLOURS.matcher(path);
    String library = colour.matches() ? colour.group(1) : path.equals("chalk") ? path : "";
    if (HEED_NO_COLOR.contains(library) || IGNORE_NO_COLOR.contains(library)) {
      facts.colour(
          style, library, HEED_NO_COLOR.contains(library), !COLOUR_PIPES.contains(library));
    }
  }
}
