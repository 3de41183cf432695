package dev.anc.check.p6;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Framework;
import dev.anc.evidence.JsonSwitch;
import dev.anc.evidence.Offer;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import dev.anc.help.HelpOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

final class GlobalOptionsReachSubcommands extends BehavioralCheck {
  private static final int MAX_OPTIONS = 20;

  GlobalOptionsReachSubcommands() {
    super(
        Rule.must("p6-global-flags-behavioral", "Global options work with subcommands")
            .covers("p6-must-global-flags")
            .why(
                "An agent adds the same output, quiet and timeout options to every call, and expects each command to take them.")
            .how(
                "Takes the output, quiet and timeout options from `--help`, and adds each to read-only calls of subcommands, behind the command or else before it. With no read-only call, the subcommands' pages must list it.")
            .blindSpot(
                "Whether the option has an effect there, and commands that no read-only call reaches.")
            .fix(
                "Declare output, quiet and timeout options once, so that every subcommand inherits them.")
            .fix(Framework.PICOCLI, "Add `scope = ScopeType.INHERIT` to each `@Option`.")
            .fix(Framework.CLAP, "Add `global = true` to each argument.")
            .fix(
                Framework.ARGPARSE,
                "Declare them on a parser with `add_help=False`, and pass it as `parents=[...]` everywhere.")
            .fix(Framework.COBRA, "Declare them with `PersistentFlags()`, not `Flags()`."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    CommandTree commands = tool.commands();
    if (!commands.hasSubcommands()) {
      return Outcome.notApplicable("it has no subcommands");
    }
    Map<Offer, List<String>> globals = new LinkedHashMap<>();
    commands
        .root()
        .ownOffers()
        .flatMap(offer -> words(offer).map(words -> Map.entry(offer, words)).stream())
        .limit(MAX_OPTIONS)
        .forEach(global -> globals.put(global.getKey(), global.getValue()));
    if (globals.isEmpty()) {
      return Outcome.notApplicable("the top help has no output, quiet or timeout option");
    }
    return Survey.sampling(
            tool,
            tool.calls().goodReads().filter(call -> !call.command().isRoot()),
            call ->
                Judgement.worst(
                    globals.entrySet().stream()
                        .map(global -> with(tool, call, global.getKey(), global.getValue()))))
        .outcome("accepted in", () -> byHelp(tool, globals.keySet()));
  }

  private static Judgement with(Behavior tool, Call call, Offer offer, List<String> words) {
    Run run = tool.trials().runWith(tool.trials().of(call), offer, words);
    return isRefusal(run, offer, call)
        ? Fault.lacks(
            Fault.MISSED,
            run,
            "is refused with the option before or behind the command: " + Quote.of(run.message()),
            Repro.Show.EXIT_CODE)
        : Judgement.heldIf(run.succeeded(), run);
  }

  private static Outcome byHelp(Behavior tool, Set<Offer> globals) {
    List<Command> pages =
        tool.commands()
            .subcommands()
            .filter(command -> command.isLeaf() && command.hasPage())
            .toList();
    boolean listed =
        globals.stream()
            .allMatch(
                offer ->
                    pages.stream()
                        .allMatch(
                            command -> command.page().option(offer.option().name()).isPresent()));
    return listed && !pages.isEmpty()
        ? Outcome.declared("every subcommand's help lists " + Offer.list(List.copyOf(globals)))
        : Outcome.unverified(tool.trials().howToGetReads());
  }

  /** A call with made-up data may fail in its new mode for other reasons than the option. */
  private static boolean isRefusal(Run run, Offer offer, Call call) {
    return run.failed()
        && (run.message().contains(offer.option().name())
            || (call.isMadeUp()
                ? run.diagnosis().isBadUsage()
                : run.exitCode() == 2 || Symptoms.soundsLikeError(run.message())));
  }

  /** The words that use the option harmlessly, if it is one of the global kinds. */
  private static Optional<List<String>> words(Offer offer) {
    HelpOption option = offer.option();
    if (OptionRole.QUIET.isPlayedBy(option) && option.arity() != HelpOption.Arity.REQUIRED) {
      return Optional.of(List.of(option.name()));
    }
    if (option.names().contains("--timeout")) {
      // Only its own default is sure to have the right unit.
      return option.defaultValue().filter(value -> value.matches("\\d[\\w.]*")).map(offer::with);
    }
    return JsonSwitch.read(offer)
        .filter(found -> found.certain() && !found.args().isEmpty())
        .map(JsonSwitch::args);
  }
}
