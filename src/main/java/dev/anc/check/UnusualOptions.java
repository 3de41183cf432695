package dev.anc.check;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Offer;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Proof;
import dev.anc.evidence.Run;
import dev.anc.text.Internal;
import dev.anc.text.Words;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds an option that does a job under a name that says nothing of it. Its description suggests
 * it, and a run settles it.
 */
@Internal
public record UnusualOptions(Behavior tool) {
  private static final int MAX_TRIED = 3;

  private static final Map<OptionRole, Set<String>> SUGGESTED_BY =
      Map.of(
          OptionRole.QUIET,
              Words.set("suppress suppresses silence silent quiet chatter nothing less fewer"),
          OptionRole.VERBOSE,
              Words.set("detail details detailed debug debugging diagnostic diagnostics trace"),
          OptionRole.DRY_RUN, Words.set("would preview simulate pretend rehearse without nothing"),
          OptionRole.LIMIT, Words.set("most maximum many first limit cap"),
          OptionRole.FORCE, Words.set("confirm confirmation prompt ask asking question"));

  /** The first one of this command that is seen to do the job. */
  public Optional<Offer> of(Command command, OptionRole role) {
    Set<String> words = SUGGESTED_BY.getOrDefault(role, Set.of());
    return Stream.ofNullable(tool.explored().best().get(command))
        .filter(call -> !call.run().stopped())
        .flatMap(
            call ->
                command
                    .offers()
                    .filter(offer -> offer.option().takesValue() == (role == OptionRole.LIMIT))
                    .filter(offer -> !offer.isSetIn(call.probe().args()))
                    .filter(
                        offer ->
                            !Collections.disjoint(Words.of(offer.option().description()), words))
                    .limit(MAX_TRIED)
                    .filter(offer -> doesTheJob(role, call, offer)))
        .findFirst();
  }

  /** The same for any of the first commands that worked. */
  public Optional<Offer> anywhere(OptionRole role) {
    return tool.explored()
        .working()
        .limit(MAX_TRIED)
        .flatMap(call -> of(call.command(), role).stream())
        .findFirst();
  }

  private boolean doesTheJob(OptionRole role, Call call, Offer offer) {
    Run without = call.run();
    Run with = tool.trials().runWith(call.trial(), offer, offer.on("1"));
    boolean changes =
        !Effects.beyond(with, tool.help()).isEmpty() || !Effects.mutations(with).isEmpty();
    boolean changed = call.proof() == Proof.CHANGED_FILES || call.proof() == Proof.CHANGED_SERVER;
    return with.diagnosis().endedWell()
        && switch (role) {
          case QUIET ->
              call.worked()
                  && OptionTrial.size(with) < OptionTrial.size(without)
                  && (changed ? changes : with.out().equals(without.out()));
          case VERBOSE -> with.err().length() > without.err().length();
          case DRY_RUN -> changed && !changes && !with.text().isBlank();
          case LIMIT ->
              !with.out().isBlank() && with.out().lines().count() < without.out().lines().count();
          default -> !call.worked() && changes;
        };
  }
}
