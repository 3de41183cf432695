package dev.anc.check.source;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.DeclaredOption;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Sources;
import dev.anc.source.Fact;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

final class ClosedSetsAreListed extends SourceCheck {
  ClosedSetsAreListed() {
    super(
        Rule.should("p4-enumerate-valid-set", "Closed sets are listed when a value is rejected")
            .covers("p4-should-enumerate-valid-set")
            .why("With the list in the error, an agent's second try is right.")
            .how(
                "Where an option takes only certain values, the parser must have them as its choices, or the code that rejects a value must name them.")
            .blindSpot("Rejections that are far from the comparison, or that a library makes.")
            .fix(
                "Declare the values as the option's choices or as an enum, so that the parser lists them; or put them in the message."));
  }

  @Override
  protected Outcome judge(Sources sources, ProjectFiles project) {
    Stream<Fact.Rejection> linked =
        sources.all(Fact.RejectionOf.class).stream()
            .filter(each -> sources.commands().hasOption(each.option()))
            .map(each -> new Fact.Rejection(each.site(), each.listsValues()));
    List<Fact.Rejection> rejections =
        Stream.concat(sources.all(Fact.Rejection.class).stream(), linked).toList();
    List<Fact.Rejection> silent =
        rejections.stream().filter(rejection -> !rejection.listsValues()).toList();
    if (!silent.isEmpty()) {
      return missedAt(
              "a value is rejected without the valid ones in "
                  + Quote.count(silent.size(), "place"),
              silent)
          .inferred();
    }
    List<DeclaredOption> closed =
        sources.commands().options().stream()
            .filter(option -> !option.option().choices().isEmpty())
            .toList();
    if (!closed.isEmpty()) {
      return Outcome.declared("the parser has the choices of " + DeclaredOption.list(closed));
    }
    return rejections.isEmpty()
        ? Outcome.notApplicable("no closed set of values was found")
        : Outcome.declared("the valid values are named at " + at(rejections.get(0)));
  }

  @Override
  protected Optional<Predicate<CommandTree>> subjectInHelp() {
    return Optional.of(
        help -> help.offers().anyMatch(offer -> !offer.option().choices().isEmpty()));
  }
}
