package dev.anc.check.p3;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Offer;
import dev.anc.help.HelpOption;
import dev.anc.text.Words;
import java.util.regex.Pattern;
import java.util.stream.Stream;

final class OffersExamples extends BehavioralCheck {
  private static final Pattern NAME = Pattern.compile("(?:(?:show|print|help|usage)-)?examples?");
  private static final Pattern BUILDS =
      Words.prose(
          "\\b(?:name|build|run|test|check|install|document|benchmark|fix|compile|include|generate)\\b");

  OffersExamples() {
    super(
        Rule.may("p3-examples-subcommand", "Has a command that prints examples")
            .covers("p3-may-examples-subcommand")
            .why("One call gives an agent the common uses, without reading every page.")
            .how(
                "Looks for an `examples` command, or an `--examples` option that shows them and does not build or run them.")
            .blindSpot("What it prints.")
            .fix(
                "Add an `examples` command, or `--examples`, that prints the common uses and exits 0. A new command must answer `--help` too.")
            .fix(
                Framework.PICOCLI,
                "`@Command(name = \"examples\", mixinStandardHelpOptions = true, description = \"Print common uses\") void examples() { ... }`"));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    CommandTree commands = tool.commands();
    Stream<String> subcommands =
        commands
            .all()
            .filter(
                command -> !command.isRoot() && showsExamples(command.name(), command.summary()))
            .map(Command::shown);
    Stream<String> options =
        commands
            .offers()
            .filter(
                offer ->
                    offer.option().arity() != HelpOption.Arity.REQUIRED
                        && showsExamples(offer.option().name(), offer.option().description()))
            .map(Offer::shown);
    return Stream.concat(subcommands, options)
        .findFirst()
        .map(shown -> Outcome.declared("help offers " + shown))
        .orElseGet(
            () -> Outcome.notOffered("an `examples` command or `--examples` option", commands));
  }

  private static boolean showsExamples(String name, String description) {
    return NAME.matcher(Words.kebab(name)).matches() && !BUILDS.matcher(description).lookingAt();
  }
}
