package dev.anc.check.p3;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.help.HelpOption;
import dev.anc.probe.Probe;
import dev.anc.text.Words;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

final class HelpHasTwoDepths extends BehavioralCheck {
  /** Help that fits one screen needs no shorter form. */
  private static final int ONE_SCREEN = 24;

  private static final Pattern BRIEF_NAME =
      Pattern.compile("usage|(?:short|brief)-help|help-(?:short|brief)");
  private static final Pattern BRIEF_HELP =
      Words.prose("\\b(?:short|brief|concise)(?:er)? (?:help|usage (?:message|text|line))\\b");

  HelpHasTwoDepths() {
    super(
        Rule.should("p3-about-long-about", "Help has a short and a long form")
            .covers("p3-should-about-long-about")
            .why(
                "An agent skims a short form to choose, and pays for the detail only where it needs it.")
            .how(
                "Met if most commands have both a summary in the list and a page of their own, or if `-h`, or an option that help describes as the short help, is shorter than `--help`.")
            .blindSpot("Whether the short form is the useful part.")
            .fix(
                "Give each command a one-line summary and a longer page, or let `-h` print a brief form of `--help`.")
            .fix(
                Framework.PICOCLI,
                "Give each `@Command` a `description`; its first line is the summary.")
            .fix(
                Framework.CLAP,
                "Write doc comments with a second paragraph, or set `about` and `long_about`.")
            .fix(Framework.ARGPARSE, "Pass both `help=` and `description=` to `add_parser`.")
            .fix(Framework.COBRA, "Set both `Short` and `Long`.")
            .fix(Framework.COMMANDER, "Call both `summary` and `description`."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    CommandTree commands = tool.commands();
    List<Command> asked =
        commands.subcommands().filter(command -> !command.attempts().isEmpty()).toList();
    long both =
        asked.stream()
            .filter(command -> command.hasPage() && !command.listing().summary().isEmpty())
            .count();
    if (both * 2 > asked.size()) {
      return Outcome.observed(
          both
              + " of "
              + Quote.count(asked.size(), "command")
              + " have a summary and a page of their own");
    }
    long full = lines(tool.topPageRun());
    for (String request : shortRequests(tool)) {
      Run brief = tool.run(Probe.of(request));
      if (tool.asHelp(brief, List.of()).isHelp() && brief.succeeded() && lines(brief) < full) {
        return Outcome.observed(
            brief.command()
                + " has "
                + Quote.count(lines(brief), "line")
                + ", and the full help "
                + full);
      }
    }
    if (commands.root().hasLongerHelp()) {
      return Outcome.observed("the help points to a longer page, which lists more options");
    }
    if (full <= ONE_SCREEN) {
      return Outcome.notApplicable("the whole help fits one screen");
    }
    return Outcome.fault(
        tool.topPageRun(),
        "prints " + full + " lines, and there is no shorter form",
        Repro.Show.OUTPUT);
  }

  private static List<String> shortRequests(Behavior tool) {
    Command root = tool.commands().root();
    Stream<String> described =
        root.page().options().stream()
            .filter(
                option ->
                    !option.takesValue()
                        && option.isNamed(BRIEF_NAME)
                        && BRIEF_HELP.matcher(option.description()).find())
            .map(HelpOption::name)
            .limit(1);
    return Stream.concat(
            root.shortHelpIsSafe(tool.sandboxed()) ? Stream.of("-h") : Stream.empty(), described)
        .toList();
  }

  private static long lines(Run run) {
    return run.text().lines().filter(line -> !line.isBlank()).count();
  }
}
