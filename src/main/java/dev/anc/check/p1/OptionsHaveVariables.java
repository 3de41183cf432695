package dev.anc.check.p1;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Offer;
import dev.anc.evidence.Quote;
import dev.anc.help.HelpOption;
import dev.anc.help.HelpVariable;
import dev.anc.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

final class OptionsHaveVariables extends BehavioralCheck {
  /** Conventions of the system, which set no option of the tool's. */
  private static final Set<String> AMBIENT =
      Words.set(
          "HOME PATH PWD TMPDIR TERM SHELL USER LANG LC_ALL XDG_CONFIG_HOME XDG_CACHE_HOME XDG_DATA_HOME EDITOR VISUAL PAGER BROWSER CI NO_COLOR");

  private static final String CHILD =
      "(?:command|script|hook|plugin|program|child|(?:sub-?)?process)(?:e?s)?\\b";

  /** The tool writes such a variable, for a program that it starts. */
  private static final Pattern SET_FOR_A_CHILD =
      Words.prose(
          "\\b(?:is|are|be) (?:made )?(?:set|exported|passed|available|exposed|provided) (?:\\w+ ){0,4}?(?:for|to|in|inside|within) (?:\\w+ ){0,2}"
              + CHILD
              + "|\\b"
              + CHILD
              + " (?:will |can |is |are )?(?:receives?|gets?|(?:be )?(?:given|passed|(?:run|called|executed) with))\\b");

  OptionsHaveVariables() {
    super(
        Rule.must("p1-env-hints", "Help names environment variables for options")
            .covers("p1-must-env-var")
            .why(
                "An agent's operator sets a variable once, where an option would have to be repeated in every call.")
            .how(
                "Counts the options that help ties to a variable, and the other variables that it documents. One that the tool sets for a program that it starts does not count.")
            .blindSpot("Whether the variables work, and variables that only a manual names.")
            .fix(
                "Give each lasting option a variable, and name it beside the option: `--format FORMAT  ... [env: TODO_FORMAT]`.")
            .fix(
                Framework.PICOCLI,
                "`@Option(names = \"--format\", defaultValue = \"${env:TODO_FORMAT:-text}\", description = \"... [env: TODO_FORMAT]\")`")
            .fix(
                Framework.CLAP,
                "Turn on the `env` feature, and add `#[arg(long, env = \"TODO_FORMAT\")]`.")
            .fix(
                Framework.ARGPARSE,
                "`default=os.environ.get(\"TODO_FORMAT\", \"text\"), help=\"... [env: TODO_FORMAT]\"`")
            .fix(
                Framework.CLICK,
                "`@click.option(\"--format\", envvar=\"TODO_FORMAT\", show_envvar=True)`")
            .fix(
                Framework.COBRA,
                "Bind with `viper.BindEnv`, and end the flag's usage text with `[$TODO_FORMAT]`.")
            .fix(
                Framework.COMMANDER,
                "`addOption(new Option(\"--format <format>\").env(\"TODO_FORMAT\"))`"));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    CommandTree commands = tool.commands();
    List<HelpOption> options =
        commands.offers().map(Offer::option).filter(option -> !isHelpOrVersion(option)).toList();
    List<String> variables =
        commands
            .all()
            .flatMap(command -> command.page().variables().stream())
            .filter(variable -> !isForAChild(variable))
            .map(HelpVariable::name)
            .filter(name -> !AMBIENT.contains(name))
            .distinct()
            .toList();
    long all = options.stream().map(HelpOption::name).distinct().count();
    long tied =
        options.stream()
            .filter(option -> !Collections.disjoint(option.variables(), variables))
            .map(HelpOption::name)
            .distinct()
            .count();
    if (tied > 0) {
      return Outcome.declared(
          "help ties "
              + tied
              + " of "
              + Quote.count(all, "option")
              + " to variables: "
              + Quote.list(variables));
    }
    if (!variables.isEmpty()) {
      return Outcome.inferred(
          "help documents "
              + Quote.count(variables.size(), "variable")
              + ", none beside an option: "
              + Quote.list(variables));
    }
    if (options.isEmpty() && !commands.isSignpost()) {
      return Outcome.notApplicable("help lists no option beyond help and version");
    }
    return Outcome.notOffered(
        "an environment variable for "
            + (all == 1 ? "the one option" : "any of " + all + " options"),
        commands);
  }

  private static boolean isHelpOrVersion(HelpOption option) {
    return Set.of("help", "version", "h").contains(Words.kebab(option.name()));
  }

  /** A note such as {@code [env: NAME]} is no part of the sentence before it. */
  private static boolean isForAChild(HelpVariable variable) {
    return Stream.of(variable.description().split("\\. |[\\[(]", -1))
        .anyMatch(part -> part.contains(variable.name()) && SET_FOR_A_CHILD.matcher(part).find());
  }
}
