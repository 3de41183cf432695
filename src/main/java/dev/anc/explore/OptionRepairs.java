package dev.anc.explore;

import dev.anc.diagnose.Need;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Offer;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Progress;
import dev.anc.evidence.Proof;
import dev.anc.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Repairs that give a call one more option. */
record OptionRepairs(Values values) {
  /** Any word will do for these. */
  private static final Set<String> FREE_TEXTS = Words.set("name title description");

  private static final Set<String> IN_EARNEST =
      Words.set("modify in-place inplace write apply save execute");

  /** All that it asks for at once. Of several ways, the first that its help lists. */
  Stream<Draft> missing(Draft draft, Call call) {
    Draft repaired = draft;
    for (Need.MissingOption need : call.diagnosis().needs(Need.MissingOption.class).toList()) {
      Optional<Offer> offer =
          need.names().stream().flatMap(name -> listed(draft.command(), name)).findFirst();
      if (offer.isPresent() && !repaired.has(offer.get())) {
        repaired = values.with(repaired, offer.get());
      } else if (offer.isEmpty() && !call.passedTheParser() && !need.names().isEmpty()) {
        repaired = withValue(repaired, need.names().get(0));
      }
    }
    // The parser knows better than the help whether an option takes a value.
    for (Need.OptionValue need : call.diagnosis().needs(Need.OptionValue.class).toList()) {
      repaired =
          Draft.NO_VALUE.equals(repaired.options().get(need.name()))
              ? withValue(repaired, need.name())
              : repaired;
    }
    return Stream.of(repaired);
  }

  /** What the error offers to choose from are names of options, without their dashes. */
  Stream<Draft> chosen(Draft draft, Call call) {
    return call.diagnosis()
        .needs(Need.Choice.class)
        .limit(1)
        .map(
            need ->
                need.values().stream()
                    .flatMap(name -> listed(draft.command(), "--" + name.replace('_', '-')))
                    .toList())
        .filter(offers -> offers.size() > 1 && offers.stream().noneMatch(draft::has))
        .map(offers -> values.with(draft, offers.get(0)));
  }

  /** A switch that a failure asks for may be hidden from the help. */
  Stream<Draft> unlisted(Draft draft, Call call) {
    return call.diagnosis()
        .needs(Need.MissingOption.class)
        .flatMap(need -> need.names().stream())
        .filter(name -> call.passedTheParser() && listed(draft.command(), name).findAny().isEmpty())
        .limit(1)
        .map(name -> draft.with(name, Draft.NO_VALUE));
  }

  /** The parser blames an option that the call does not have, so its default will not do. */
  Stream<Draft> blamed(Draft draft, Call call) {
    return draft
        .command()
        .offers()
        .filter(
            offer ->
                call.diagnosis().isBadUsage()
                    && call.diagnosis().needs().equals(List.of(new Need.Existing())))
        .filter(offer -> offer.option().takesValue() && !draft.has(offer))
        .filter(offer -> call.diagnosis().mentions(offer.option().name()))
        .map(offer -> values.with(draft, offer));
  }

  private static Draft withValue(Draft draft, String option) {
    return draft.with(option, Guess.of(Slot.named(option), draft.command()));
  }

  /** Go's parsers write a long name with one dash or with two. */
  private static Stream<Offer> listed(Command command, String name) {
    return command
        .offers()
        .filter(
            offer ->
                offer.option().names().contains(name)
                    || offer.option().names().contains(name.substring(1)))
        // One row may have a switch and its opposite.
        .map(
            offer ->
                !offer.option().takesValue() && offer.option().names().contains(name)
                    ? offer.spelled(name)
                    : offer);
  }

  /** An option whose name the failure has as a plain word, as in "specify a project". */
  Stream<Draft> spokenOf(Draft draft, Call call) {
    return call.passedTheParser() && call.run().failed() ? named(draft, call) : Stream.empty();
  }

  /** A switch whose name the failure has, as in "neither fonts nor images were asked for". */
  Stream<Draft> switchSpokenOf(Draft draft, Call call) {
    if (call.progress() != Progress.FAILED
        || !call.diagnosis().needs().isEmpty()
        || call.diagnosis().lines().size() != 1) {
      return Stream.empty();
    }
    List<String> said = call.diagnosis().ownWords();
    return draft.command().particularOptions().stream()
        .filter(
            option ->
                !option.takesValue()
                    && option.name().length() > 3
                    && said.containsAll(Words.of(option.name())))
        .map(option -> new Offer(draft.command(), option))
        .filter(offer -> !draft.has(offer))
        .limit(1)
        .map(offer -> draft.with(offer, Draft.NO_VALUE));
  }

  /** As in "specify the output file", where help shows no operand that is still missing. */
  Stream<Draft> inPlaceOfAnOperand(Draft draft, Call call) {
    return call.diagnosis().has(Need.MoreOperands.class)
            && draft.operands().size() >= draft.places().size()
        ? named(draft, call)
        : Stream.empty();
  }

  private Stream<Draft> named(Draft draft, Call call) {
    // Where it would have asked which one is meant, the option may be called like the command.
    List<String> said =
        Stream.concat(
                call.diagnosis().ownWords().stream(),
                draft.command().path().stream()
                    .limit(draft.command().path().size() > 1 ? 1 : 0)
                    .filter(call.diagnosis()::mentions))
            .toList();
    return draft
        .command()
        .offers()
        .filter(offer -> offer.option().takesValue() && !draft.has(offer))
        .filter(offer -> offer.option().name().length() > 2)
        // The default for an input is stdin, which takes no binary file.
        .filter(
            offer ->
                offer
                    .option()
                    .defaultValue()
                    .map(value -> value.contains("stdin") || value.equals("-"))
                    .orElse(true))
        .filter(
            offer -> Words.of(offer.option().name()).stream().allMatch(word -> isAmong(word, said)))
        .limit(2)
        .map(offer -> values.with(draft, offer));
  }

  /** An option's name may be short for the word, as {@code dir} is. */
  private static boolean isAmong(String word, List<String> said) {
    return said.stream()
        .anyMatch(each -> word.length() > 2 ? each.startsWith(word) : each.equals(word));
  }

  /** A write that did nothing may have to be told what to write. */
  Stream<Draft> something(Draft draft, Call call) {
    boolean isIdle =
        call.completed() || (call.passedTheParser() && call.diagnosis().needs().isEmpty());
    return isIdle && draft.options().isEmpty() && CommandRole.WRITE.isPlayedBy(draft.command())
        ? withAValueToSet(draft)
        : Stream.empty();
  }

  /** A server accepts an update that changes nothing. */
  Stream<Draft> toSet(Draft draft, Call call) {
    return call.completed() && !call.run().ownRequests().isEmpty() && draft.hasNothingToSet()
        ? withAValueToSet(draft)
        : Stream.empty();
  }

  private Stream<Draft> withAValueToSet(Draft draft) {
    return draft
        .settable()
        .sorted(
            Comparator.comparing(offer -> !FREE_TEXTS.contains(Words.kebab(offer.option().name()))))
        .limit(2)
        .map(offer -> values.with(draft, offer));
  }

  /** A command may only show its change until an option tells it to make that. */
  Stream<Draft> inEarnest(Draft draft, Call call) {
    return draft
        .command()
        .ownOffers()
        .filter(offer -> call.completed() && !offer.option().takesValue() && !draft.has(offer))
        .filter(offer -> IN_EARNEST.contains(Words.kebab(offer.option().name())))
        .map(offer -> draft.with(offer, Draft.NO_VALUE));
  }

  /** An option in place of a question or an editor. */
  Stream<Draft> answer(Draft draft, Call call) {
    Optional<Need.Answer> asked =
        call.diagnosis().has(Need.Editor.class)
            ? Optional.of(new Need.Answer("message", false, List.of()))
            : call.diagnosis().question();
    if (asked.isEmpty() && call.proof() != Proof.ASKS) {
      return call.diagnosis().has(Need.Terminal.class)
          ? Stream.concat(
              byName(draft, new Need.Answer("message body", false, List.of())),
              byConsent(draft, OptionRole.FORCE))
          : Stream.empty();
    }
    return Stream.concat(
        asked.stream().flatMap(need -> byName(draft, need)),
        byConsent(draft, OptionRole.NO_PROMPT, OptionRole.FORCE));
  }

  private Stream<Draft> byName(Draft draft, Need.Answer need) {
    List<String> words = Words.of(need.question());
    return draft
        .command()
        .ownOffers()
        .filter(
            offer ->
                offer.option().takesValue()
                    && !need.yesOrNo()
                    && !draft.has(offer)
                    && words.containsAll(Words.of(offer.option().name())))
        .map(
            offer ->
                need.offered().isEmpty()
                    ? values.with(draft, offer)
                    : draft.with(offer, Value.of(need.offered().get(0))));
  }

  private static Stream<Draft> byConsent(Draft draft, OptionRole... roles) {
    return Stream.of(roles)
        .flatMap(role -> draft.command().offer(role).stream())
        .filter(offer -> !draft.has(offer))
        .map(
            offer ->
                offer.command().isRoot() && !draft.command().isRoot()
                    ? draft.in(
                        draft
                            .context()
                            .withOption(offer.option().name(), List.of(offer.option().name())))
                    : draft.with(offer, Draft.NO_VALUE));
  }
}
