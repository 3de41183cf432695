package dev.anc.check;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Offer;
import dev.anc.evidence.Run;
import dev.anc.text.Internal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Gives an option to calls that ended, to see whether it does what its help says. */
@Internal
public record OptionTrial(Behavior tool, Offer offer) {
  private static final int MAX_CALLS = 4;

  /** What the option ought to change. */
  @FunctionalInterface
  public interface Effect {
    boolean shows(Run without, Run with);
  }

  /** The first run that shows the effect, with the option in these words. */
  public Optional<Run> showing(List<String> words, Effect effect) {
    List<Call> calls =
        tool.explored()
            .ending()
            .filter(call -> call.command().lineage().anyMatch(offer.command()::equals))
            .sorted(
                Comparator.comparing((Call call) -> !call.worked())
                    .thenComparing(call -> call.run().out().isBlank()))
            .limit(MAX_CALLS)
            .toList();
    for (Call call : calls) {
      Run run = tool.trials().runWith(call.trial(), offer, words);
      if (run.exitCode() == call.run().exitCode()
          && !run.diagnosis().isBadUsage()
          && effect.shows(call.run(), run)) {
        return Optional.of(run);
      }
    }
    return Optional.empty();
  }

  /** How much it printed. Numbers count as one character, so that a longer time is not more. */
  public static int size(Run run) {
    return run.text().replaceAll("\\d[\\d.]*", "0").length();
  }
}
