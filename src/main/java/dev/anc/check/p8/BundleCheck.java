package dev.anc.check.p8;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandTree;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A check of a tool that has a skill bundle. For others it is not applicable. */
abstract class BundleCheck extends BehavioralCheck {
  private static final Pattern BUNDLE =
      Words.prose("\\bskill bundle\\b|\\bagent skills?\\b|\\bSKILL\\.md\\b");
  private static final Pattern FOR_AGENTS =
      Words.prose("\\b(?:agents?|bundles?|assistants?|ai|llm|hosts?|install\\w*)\\b|SKILL\\.md");
  private static final Set<String> INSTALLS = Words.set("install add setup init");

  /** A command, or an option of the tool's, that does something with the bundle. */
  record Way(String shown, Command command) {}

  BundleCheck(Rule.Builder rule) {
    super(rule);
  }

  @Override
  protected final Outcome judge(Behavior tool) {
    CommandTree commands = tool.commands();
    boolean seen =
        tool.shipsSkill()
            || commands.all().anyMatch(command -> namesABundle(command.page().text()))
            || commands
                .subcommands()
                .anyMatch(
                    command ->
                        isAboutSkills(words(command))
                            && FOR_AGENTS
                                .matcher(
                                    command.name()
                                        + " "
                                        + command.summary()
                                        + " "
                                        + command.page().text())
                                .find())
            || installer(commands).isPresent();
    return seen ? judge(commands) : Outcome.notApplicable("no skill bundle was seen");
  }

  abstract Outcome judge(CommandTree commands);

  static Optional<Way> installer(CommandTree commands) {
    return way(commands, INSTALLS);
  }

  /** The first command or option whose words are about skills and hold one of these verbs. */
  static Optional<Way> way(CommandTree commands, Set<String> verbs) {
    Predicate<List<String>> fits =
        words -> isAboutSkills(words) && words.stream().anyMatch(verbs::contains);
    Stream<Way> named =
        commands
            .subcommands()
            .filter(command -> fits.test(words(command)))
            .map(command -> new Way(command.shown(), command));
    Stream<Way> options =
        commands
            .offers()
            .filter(offer -> Words.mayHold(offer.command().path() + offer.option().name(), "skill"))
            .filter(
                offer ->
                    fits.test(
                        Stream.concat(
                                words(offer.command()).stream(),
                                Words.of(offer.option().name()).stream())
                            .toList()))
            .map(offer -> new Way(offer.shown(), offer.command()));
    Stream<Way> summarised =
        commands
            .subcommands()
            .filter(
                command ->
                    command.isLeaf()
                        && isAboutSkills(Words.of(command.name() + " " + command.summary()))
                        && Words.of(command.summary()).stream().limit(3).anyMatch(verbs::contains))
            .map(command -> new Way(command.shown(), command));
    return Stream.of(named, options, summarised).flatMap(ways -> ways).findFirst();
  }

  private static List<String> words(Command command) {
    return Words.of(String.join(" ", command.path()));
  }

  private static boolean isAboutSkills(List<String> words) {
    return words.contains("skill") || words.contains("skills");
  }

  private static boolean namesABundle(String page) {
    return Words.mayHold(page, "skill") && BUNDLE.matcher(page).find();
  }
}
