package dev.anc.source.rust;

import dev.anc.source.Fact;
import dev.anc.source.compiled.CompiledCall;
import dev.anc.source.compiled.CompiledFacts;
import dev.anc.source.compiled.Dialogue;
import dev.anc.source.compiled.ExitCodes;
import dev.anc.source.compiled.Outline;
import dev.anc.source.syntax.Node;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;

/** Prints, prompts, backtraces and exits. */
final class RustConsole {
  private static final Pattern PRINT =
      Pattern.compile("(?:std::|anstream::|color_print::)?c?e?print(?:ln)?!");
  private static final Pattern PASSWORD =
      Pattern.compile(
          "rpassword::(?:prompt|read)_password(?:_stdout|_stderr|_from_tty)?|rprompt::prompt_reply\\w*");
  private static final Pattern STDOUT =
      Pattern.compile("[\\w:!]*\\(\\s*(?:&mut )?(?:\\w+::)*stdout\\(\\)");
  private static final Pattern NAMED_EXIT =
      Pattern.compile("(?:(?:std::)?process::)?ExitCode::(?:SUCCESS|FAILURE)");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)[:}]");

  private final Outline outline;
  private final CompiledFacts facts;
  private final Dialogue dialogue;
  private final boolean interacts;
  private final boolean inquires;

  RustConsole(Outline outline, CompiledFacts facts, Uses uses) {
    this.outline = outline;
    this.facts = facts;
    this.dialogue = new Dialogue(outline, facts);
    this.interacts = uses.has("dialoguer", "cliclack");
    this.inquires = uses.has("inquire");
  }

  void read() {
    for (CompiledCall call : outline.calls()) {
      if (call.matches(PRINT)) {
        readPrint(call, call.args(), !call.name().contains("eprint"));
      } else if (call.isNamed("write!", "writeln!") && writesToStdout(call)) {
        readPrint(call, call.args().subList(1, call.args().size()), true);
      } else if (isPrompt(call)) {
        dialogue.prompt(call);
      } else if (call.isMethod("read_line", "next")
          && call.receiver()
              .filter(from -> outline.mentions(outline.origin(from), "stdin"))
              .isPresent()) {
        dialogue.readLine(call);
      } else if (call.is("std::process::exit", "libc::exit", "libc::_exit")) {
        ExitCodes.read(call, 0, true, outline, facts);
      } else if (call.is("std::process::ExitCode::from")) {
        ExitCodes.read(call, 0, false, outline, facts);
      }
    }
    outline.nodes("scoped_identifier").stream()
        .filter(name -> NAMED_EXIT.matcher(name.text()).matches())
        .forEach(name -> facts.add(new Fact.Exit(facts.site(name), OptionalInt.empty(), false)));
  }

  private boolean isPrompt(CompiledCall call) {
    return call.matches(PASSWORD)
        || (interacts
            && call.paths().isEmpty()
            && call.name().matches("interact(?:_text)?(?:_on)?(?:_opt)?"))
        || (inquires && call.isMethod("prompt", "prompt_skippable", "raw_prompt"));
  }

  /** A macro's arguments are mere tokens, so the first is read as text. */
  private boolean writesToStdout(CompiledCall write) {
    return write
        .arg(0)
        .filter(
            first ->
                STDOUT.matcher(write.node().text()).lookingAt()
                    || outline
                        .call(outline.origin(first))
                        .filter(made -> made.is("std::io::stdout"))
                        .isPresent())
        .isPresent();
  }

  private void readPrint(CompiledCall call, List<Node> message, boolean toStdout) {
    Set<String> shown = new HashSet<>();
    PLACEHOLDER
        .matcher(message.stream().findFirst().flatMap(outline::string).orElse(""))
        .results()
        .forEach(name -> shown.add(name.group(1)));
    message.stream().filter(Outline::isName).forEach(name -> shown.add(name.text()));
    dialogue.print(
        call, message, toStdout, call.name().endsWith("ln!"), showsCaughtError(call, shown));
    // Backtrace::capture() is empty unless RUST_BACKTRACE asks for it.
    boolean forcesTrace =
        outline.mentions(call.node(), "force") && outline.mentions(call.node(), "backtrace");
    if (forcesTrace) {
      facts.add(call.at(), Fact.TracePrint::new);
    }
  }

  /** Whether it shows the {@code e} of the nearest {@code Err(e)} pattern around it. */
  private static boolean showsCaughtError(CompiledCall call, Set<String> shown) {
    return !shown.isEmpty()
        && call.node()
            .ancestors()
            .filter(node -> node.is("match_arm", "if_expression"))
            .findFirst()
            .flatMap(branch -> branch.field("condition").orElse(branch).field("pattern"))
            .filter(
                pattern ->
                    shown.stream().anyMatch(name -> pattern.text().equals("Err(" + name + ")")))
            .isPresent();
  }
}
