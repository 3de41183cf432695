package dev.anc.explore;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Intent;
import dev.anc.evidence.Offer;
import dev.anc.help.HelpOperand;
import dev.anc.help.HelpOption;
import dev.anc.material.MadeUpFiles;
import dev.anc.material.ShownCall;
import dev.anc.text.Content;
import dev.anc.text.Words;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Fills the places of a call, each from the first source that has a value for it. */
final class Values {
  private static final Set<String> GIVES_A_NEW_NAME =
      Words.set("rename move mv copy cp fork clone duplicate");

  private final Memory memory;
  private final Shown shown;
  private final FileContents contents;
  private final List<ValueSource> sources;

  Values(Behavior tool) {
    this(new Memory(), new Shown(tool), new FileContents(tool.material()));
  }

  private Values(Memory memory, Shown shown, FileContents contents) {
    this.memory = memory;
    this.shown = shown;
    this.contents = contents;
    ShownValues help = new ShownValues(shown::inHelp, contents);
    ValueSource documents = new ShownValues(shown::inDocuments, contents);
    this.sources =
        List.of(
            memory,
            help,
            new DescribedValues(help),
            // Any other word of a document names something of its own story.
            (slot, command) ->
                Guess.isAnExpression(slot) ? documents.of(slot, command) : Stream.empty(),
            (slot, command) -> Stream.of(Guess.of(slot, command)),
            documents);
  }

  /** The same sources, with a memory of its own. */
  Values copy() {
    return new Values(memory.copy(), shown, contents);
  }

  Memory memory() {
    return memory;
  }

  Shown shown() {
    return shown;
  }

  FileContents contents() {
    return contents;
  }

  /**
   * A first call: what is required, and for a command that changes something, its first operand.
   */
  Draft draft(Command command, Context context) {
    Draft draft = new Draft(command, context, List.of());
    List<HelpOperand> listed = draft.places();
    // Operands are known by their places, so those before a required one are given too.
    int wanted = listed.size();
    while (wanted > 0 && !listed.get(wanted - 1).required()) {
      wanted--;
    }
    if (wanted == 0
        && !listed.isEmpty()
        && (Stage.of(command) == Stage.CREATE
            || CommandRole.WRITE.isPlayedBy(command)
            || Intent.runsAProgram(command)
            || command.isRoot())
        && Stage.of(command) != Stage.SET_UP) {
      wanted = 1;
    }
    while (draft.operands().size() < wanted) {
      draft = withNextOperand(draft);
    }
    for (Offer offer : command.offers().filter(each -> each.option().required()).toList()) {
      draft = draft.has(offer) || !offer.option().takesValue() ? draft : with(draft, offer);
    }
    return draft;
  }

  Draft withNextOperand(Draft draft) {
    Slot slot = draft.slot(draft.operands().size());
    Value next = first(slot, draft.command());
    boolean isItsOwnNewName =
        draft.operands().contains(next)
            && (Words.of(slot.name()).contains("new")
                || draft.command().isNamedWith(GIVES_A_NEW_NAME));
    return draft.plus(isItsOwnNewName ? next.other() : next);
  }

  Draft with(Draft draft, Offer offer) {
    HelpOption option = offer.option();
    return draft.with(
        offer,
        option.arity() == HelpOption.Arity.REQUIRED
            ? first(Slot.of(option), draft.command())
            : Draft.NO_VALUE);
  }

  /** All that the sources have for a place, the best first. */
  Stream<Value> all(Slot slot, Command command) {
    return sources.stream()
        .flatMap(source -> source.of(slot, command))
        .map(value -> contents.furnished(value, command, slot.description()))
        .distinct();
  }

  private Value first(Slot slot, Command command) {
    return all(slot, command).findFirst().orElseThrow();
  }

  /** With an example's text on stdin, or a small one in the format that the help speaks of. */
  Draft fed(Draft draft) {
    return draft.withInput(
        Stream.concat(
                shown.inHelp(draft.command()).stream(), shown.inDocuments(draft.command()).stream())
            .map(ShownCall::input)
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElseGet(() -> text(MadeUpFiles.at("example." + FileFormats.of(draft.command())))));
  }

  static String text(Content content) {
    return content.isBinary() ? Guess.WORD + "\n" : content.data();
  }
}
