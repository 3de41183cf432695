package dev.anc.check.p3;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Offer;
import dev.anc.material.ShownCall;
import dev.anc.probe.Probe;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A call that a document shows, read against the tool's help.
 *
 * @param command the last one in it that help lists
 * @param doubted the index in {@code args} of a command or option that help does not list; their
 *     number if there is none
 */
record DocumentedCall(ShownCall shown, Command command, List<String> args, int doubted) {
  /** One for each word in doubt, or else one with none; none at all if it cannot be judged. */
  static List<DocumentedCall> of(ShownCall shown, CommandTree tree) {
    List<String> args = DocumentedArgs.of(shown.args());
    Command command = tree.root();
    List<Integer> unlisted = new ArrayList<>();
    for (int i = 0; i < args.size() && !args.get(i).equals("--"); i++) {
      String word = args.get(i);
      if (DocumentedArgs.isOption(word)) {
        Optional<Offer> offer = offer(command, DocumentedArgs.nameOf(word));
        if (offer.isEmpty()) {
          unlisted.add(i);
        } else if (offer.get().option().takesValue()
            && offer.get().option().names().contains(word)
            && i + 1 < args.size()
            && child(command, args.get(i + 1)).isEmpty()) {
          i++;
        }
      } else if (child(command, word).isPresent()) {
        command = child(command, word).orElseThrow();
      } else if (!command.isLeaf() && !command.takesFreeOperand() && !unlisted.contains(i - 1)) {
        // Behind an option, the word may be a value that help does not tell of.
        boolean isInPlace = i == command.path().size() || !args.get(i - 1).startsWith("-");
        boolean isSetUpBefore =
            shown.before().stream().anyMatch(earlier -> earlier.indexOf(word) > 0);
        return isInPlace && DocumentedArgs.isCommand(word) && !isSetUpBefore
            ? List.of(new DocumentedCall(shown, command, args.subList(0, i + 1), i))
            : List.of();
      }
    }
    Command found = command;
    if (args.isEmpty()) {
      return List.of();
    }
    // Prose writes "tool --json" for an option that its commands have.
    Predicate<Integer> isOfACommandBelow =
        index ->
            tree.all()
                .filter(below -> !below.equals(found) && below.lineage().anyMatch(found::equals))
                .anyMatch(below -> below.offer(DocumentedArgs.nameOf(args.get(index))).isPresent());
    return (unlisted.isEmpty()
            ? Stream.of(args.size())
            : unlisted.stream().filter(isOfACommandBelow.negate()))
        .map(index -> new DocumentedCall(shown, found, args, index))
        .toList();
  }

  boolean isInDoubt() {
    return doubted < args.size();
  }

  boolean doubtsACommand() {
    return isInDoubt() && !word().startsWith("-");
  }

  /** The name that is in doubt; empty if none is. */
  String word() {
    return isInDoubt() ? DocumentedArgs.nameOf(args.get(doubted)) : "";
  }

  /** The same call with a name that no parser knows, in place of the one in doubt or at its end. */
  List<String> control() {
    List<String> changed = new ArrayList<>(args);
    if (isInDoubt()) {
      changed.set(doubted, doubtsACommand() ? Behavior.MADE_UP_COMMAND : Behavior.MADE_UP_OPTION);
      return changed;
    }
    return Probe.of(args).plus(Behavior.MADE_UP_OPTION).args();
  }

  /** A short option may have its value or further ones joined to it. */
  private static Optional<Offer> offer(Command command, String name) {
    return command
        .offer(name)
        .or(() -> name.startsWith("--") ? Optional.empty() : command.offer(name.substring(0, 2)));
  }

  private static Optional<Command> child(Command parent, String word) {
    return parent.children().stream()
        .filter(each -> each.name().equals(word) || each.listing().aliases().contains(word))
        .findFirst();
  }
}
