package dev.anc.check.p8;

import dev.anc.evidence.Command;
import dev.anc.evidence.CommandTree;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A command or an option that does something with the skill bundle.
 *
 * @param command that command, or the one whose page has the option
 */
record BundleAction(String shown, Command command) {
  private static final Set<String> INSTALLS = Words.set("install add setup init");
  private static final Set<String> UPDATES = Words.set("update upgrade sync refresh");

  static Optional<BundleAction> installer(CommandTree commands) {
    return first(commands, INSTALLS);
  }

  static Optional<BundleAction> updater(CommandTree commands) {
    return first(commands, UPDATES);
  }

  /** The first command or option whose words are about skills and hold one of these verbs. */
  private static Optional<BundleAction> first(CommandTree commands, Set<String> verbs) {
    Predicate<List<String>> fits =
        words -> isAboutSkills(words) && words.stream().anyMatch(verbs::contains);
    Stream<BundleAction> named =
        commands
            .subcommands()
            .filter(command -> fits.test(words(command)))
            .map(command -> new BundleAction(command.shown(), command));
    Stream<BundleAction> options =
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
            .map(offer -> new BundleAction(offer.shown(), offer.command()));
    Stream<BundleAction> summarised =
        commands
            .subcommands()
            .filter(
                command ->
                    command.isLeaf()
                        && isAboutSkills(Words.of(command.name() + " " + command.summary()))
                        && Words.of(command.summary()).stream().limit(3).anyMatch(verbs::contains))
            .map(command -> new BundleAction(command.shown(), command));
    return Stream.of(named, options, summarised).flatMap(actions -> actions).findFirst();
  }

  static boolean isNamedForSkills(Command command) {
    return isAboutSkills(words(command));
  }

  private static List<String> words(Command command) {
    return Words.of(String.join(" ", command.path()));
  }

  private static boolean isAboutSkills(List<String> words) {
    return words.contains("skill") || words.contains("skills");
  }
}
