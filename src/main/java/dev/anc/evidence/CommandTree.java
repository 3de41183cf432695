package dev.anc.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The tool's commands, as far as the crawl of its help has read them. */
public record CommandTree(Command root) {
  private static final Pattern POINTS_ELSEWHERE =
      Pattern.compile("(?i)\\bhelp (?:topics|<?\\w+>?['\"`])|\\bman \\w+|https?://");

  /** Every command, the shallow ones first. */
  public Stream<Command> all() {
    List<Command> all = new ArrayList<>(List.of(root));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children());
    }
    return all.stream();
  }

  /** All but the tool itself and its {@code help} command. */
  public Stream<Command> subcommands() {
    return all().filter(command -> !command.isRoot() && !command.path().contains("help"));
  }

  public boolean hasSubcommands() {
    return subcommands().findAny().isPresent();
  }

  /** The subcommands that do work and are of this kind. */
  public List<Command> leaves(CommandRole role) {
    return subcommands().filter(Command::isLeaf).filter(role::isPlayedBy).toList();
  }

  public Stream<Offer> offers() {
    return all().flatMap(Command::ownOffers);
  }

  /** The first option on any page that plays this role. */
  public Optional<Offer> offer(OptionRole role) {
    return offers().filter(offer -> role.isPlayedBy(offer.option())).findFirst();
  }

  /** The command that these arguments run. */
  public Command commandOf(List<String> args) {
    Command found = root;
    for (String arg : args) {
      Optional<Command> child =
          found.children().stream().filter(each -> each.isCalled(arg)).findFirst();
      found = child.orElse(found);
    }
    return found;
  }

  /** Whether help is only a signpost, from which no option can be said to be absent. */
  public boolean isSignpost() {
    return offers().count() <= 2
        && !hasSubcommands()
        && POINTS_ELSEWHERE.matcher(root.page().text()).find();
  }

  /** Where something was looked for, as in "no quiet option in 12 help pages". */
  public String extent() {
    long read = all().filter(Command::hasPage).count();
    long skipped = subcommands().filter(command -> command.attempts().isEmpty()).count();
    if (skipped > 0) {
      return Quote.count(read, "help page") + " read (" + skipped + " more not read)";
    }
    return read == 1 ? "the help" : read + " help pages";
  }
}
