package dev.anc.source.go;

import dev.anc.source.Fact;
import dev.anc.source.Guard;
import dev.anc.source.compiled.CompiledCall;
import dev.anc.source.compiled.CompiledFacts;
import dev.anc.source.compiled.Dialogue;
import dev.anc.source.compiled.ExitCodes;
import dev.anc.source.compiled.Outline;
import dev.anc.source.syntax.Node;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Prints, prompts, stack traces and exits. */
final class GoConsole {
  private static final Pattern PRINT = Pattern.compile("fmt\\.(?:Print|Fprint)(?:f|ln)?");
  private static final Pattern FATAL =
      Pattern.compile("(?:log|sirupsen/logrus|charmbracelet/log)\\.Fatal(?:f|ln)?");
  private static final Pattern ASKS =
      Pattern.compile(
          "(?:AlecAivazis/)?survey\\.Ask(?:One)?|Songmu/prompter\\.(?:Prompt|YN|YesNo|Password|Choose)");
  private static final Pattern FORM =
      Pattern.compile(
          "manifoldco/promptui\\.(?:Prompt|Select\\w*)|(?:charmbracelet/)?huh\\.New\\w+");

  private final Outline outline;
  private final CompiledFacts facts;
  private final Packages packages;
  private final Dialogue dialogue;

  GoConsole(Outline outline, CompiledFacts facts, Packages packages) {
    this.outline = outline;
    this.facts = facts;
    this.packages = packages;
    this.dialogue = new Dialogue(outline, facts);
  }

  void read() {
    for (CompiledCall call : outline.calls()) {
      if (call.matches(PRINT)) {
        readPrint(call);
      } else if (call.is("os.Exit", "syscall.Exit")) {
        ExitCodes.read(call, 0, true, outline, facts);
      } else if (call.matches(FATAL)) {
        facts.add(new Fact.Exit(facts.site(call.at()), OptionalInt.empty(), true));
      } else if (call.is("runtime/debug.PrintStack")) {
        facts.add(call.at(), Fact.TracePrint::new);
      } else if (refusesPipes(call)) {
        facts.add(new Fact.Prompt(facts.site(call.at(), Guard.STDIN_TERMINAL)));
      } else if (call.matches(ASKS) || runsForm(call) || editsLine(call)) {
        dialogue.prompt(call);
      } else if (readsLine(call)) {
        dialogue.readLine(call);
      }
    }
  }

  private static boolean refusesPipes(CompiledCall call) {
    return call.is("x/term.ReadPassword", "x/crypto/ssh/terminal.ReadPassword")
        || (call.matches(ASKS) && !call.name().startsWith("Ask"));
  }

  private boolean runsForm(CompiledCall call) {
    if (!call.isMethod("Run")) {
      return false;
    }
    Node form = outline.origin(call.node());
    return form
        .field("type")
        .or(() -> form.field("function"))
        .map(packages::resolve)
        .orElse(List.of())
        .stream()
        .anyMatch(FORM.asMatchPredicate());
  }

  private boolean editsLine(CompiledCall call) {
    return (call.isMethod("Readline") && packages.has("chzyer/readline", "ergochat/readline"))
        || (call.isMethod("Prompt", "PasswordPrompt") && packages.has("peterh/liner"));
  }

  private boolean readsLine(CompiledCall call) {
    return call.is("fmt.Scan", "fmt.Scanln", "fmt.Scanf")
        || (call.isNamed("Fscan", "Fscanln", "Fscanf") && outline.mentions(call.node(), "stdin"))
        || (call.isMethod("ReadString", "ReadLine", "ReadBytes", "ReadRune", "Scan")
            && outline.mentions(outline.origin(call.node()), "stdin"));
  }

  private void readPrint(CompiledCall call) {
    boolean toWriter = call.name().startsWith("F");
    List<String> writer =
        call.arg(0).filter(first -> toWriter).map(packages::resolve).orElse(List.of());
    List<Node> message = call.args().stream().skip(toWriter ? 1 : 0).toList();
    boolean toStdout = !toWriter || writer.contains("os.Stdout");
    boolean showsError =
        message.stream()
            .map(outline::root)
            .anyMatch(part -> part.is("identifier") && part.text().equals("err"));
    dialogue.print(call, message, toStdout, call.name().endsWith("ln"), showsError);
    boolean showsStack =
        message.stream()
            .flatMap(part -> outline.value(part).walk().stream())
            .anyMatch(
                node ->
                    outline
                        .call(node)
                        .filter(inner -> inner.is("runtime/debug.Stack"))
                        .isPresent());
    if (showsStack && (toStdout || writer.contains("os.Stderr"))) {
      facts.add(call.at(), Fact.TracePrint::new);
    }
  }
}
