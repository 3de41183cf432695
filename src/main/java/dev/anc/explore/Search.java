package dev.anc.explore;

import dev.anc.diagnose.Diagnosis;
import dev.anc.diagnose.Need;
import dev.anc.evidence.Call;
import dev.anc.evidence.Run;
import dev.anc.evidence.Sameness;
import dev.anc.probe.Probe;
import dev.anc.target.walk.FileNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The calls of one command that are worth going on from, and which repair to try next. It follows
 * what a call asks for as far as that leads. A guess that only fails otherwise is no progress, so
 * it has to take turns with the other guesses.
 */
final class Search {
  private static final int A_TRY = 1;
  private static final int A_GUESS = 3;
  private static final int LEFT_BEHIND = 12;

  /** After so many tries that changed nothing, a repair waits until the others have had theirs. */
  private static final int PATIENCE = 2;

  /** After so many, a guess is given up. */
  private static final int MAX_IN_VAIN = 3;

  /** The lower its cost, the sooner it is repaired. */
  private static final class Lead {
    private final Solution call;
    private final boolean restsOnAGuess;
    private int cost;

    Lead(Solution call, boolean restsOnAGuess, int cost) {
      this.call = call;
      this.restsOnAGuess = restsOnAGuess;
      this.cost = cost;
    }
  }

  private record Step(Lead from, Repair repair, boolean isAGuess, Draft draft) {}

  private final Repairs repairs;
  private final Set<Probe> tried;
  private final DeadEnds deadEnds;

  /** The latest first. */
  private final List<Lead> leads = new ArrayList<>();

  private final Map<Repair, Integer> inVain = new HashMap<>();
  private @Nullable Step last;

  Search(Repairs repairs, Set<Probe> tried, DeadEnds deadEnds) {
    this.deadEnds = deadEnds;
    this.repairs = repairs;
    this.tried = tried;
  }

  /**
   * Takes what came of the last draft, and tells whether that rests on a guess that gained nothing.
   */
  boolean add(Solution made) {
    if (last == null) {
      leads.add(new Lead(made, false, 0));
      return false;
    }
    Lead from = last.from();
    boolean gained =
        made.progress().compareTo(from.call.progress()) > 0
            || (triedNetwork(made) && !triedNetwork(from.call) && made.best().passedTheParser());
    if (!gained && saysTheSame(from.call.best(), made.best())) {
      inVain.merge(last.repair(), 1, Integer::sum);
    }
    boolean isInDoubt = !gained && (last.isAGuess() || blamesANewFile(from.call, made));
    boolean restsOnAGuess = !gained && (isInDoubt || from.restsOnAGuess);
    boolean leadsOn = gained || leadsOn(from.call, made);
    if (leadsOn) {
      int doubt =
          !isInDoubt
              ? 0
              : blamesWhatIsNew(from.call, made)
                  ? 2 * A_GUESS
                  : asksForMore(from.call, made) ? 0 : A_GUESS;
      leads.add(0, new Lead(made, restsOnAGuess, from.cost + doubt));
    }
    from.cost += leadsOn && !isInDoubt ? LEFT_BEHIND : A_TRY;
    return restsOnAGuess;
  }

  /** Whether the last draft only added a server, and fails just as it did with none. */
  boolean hasNoUseForItsServer(Call made) {
    if (last == null || !made.run().failed()) {
      return false;
    }
    Run before = last.from().call.best().run();
    return before.probe().backend() == null
        && !made.run().ownRequests().isEmpty()
        && !before.diagnosis().has(Need.Credential.class)
        && before.diagnosis().needs().stream().anyMatch(need -> !(need instanceof Need.Network))
        && before.message().equals(made.run().message());
  }

  /** Empty when no repair is left. */
  Optional<Draft> next() {
    while (!leads.isEmpty()) {
      Lead lead = Collections.min(leads, Comparator.comparing(each -> each.cost));
      boolean isStuck = deadEnds.include(lead.call);
      last =
          fresh(lead, isStuck, false, tries -> tries < PATIENCE)
              .or(() -> fresh(lead, isStuck, true, tries -> tries < PATIENCE))
              .or(() -> fresh(lead, isStuck, false, tries -> tries >= PATIENCE))
              .or(
                  () ->
                      fresh(lead, isStuck, true, tries -> tries >= PATIENCE && tries < MAX_IN_VAIN))
              .orElse(null);
      if (last != null) {
        return Optional.of(last.draft());
      }
      leads.remove(lead);
    }
    return Optional.empty();
  }

  /** At a dead end, all that is left to try is what the call asks of its own words. */
  private Optional<Step> fresh(
      Lead lead, boolean isStuck, boolean guesses, IntPredicate byTriesInVain) {
    if (isStuck && guesses) {
      return Optional.empty();
    }
    Context around = lead.call.draft().context();
    for (Repair repair : guesses ? repairs.guesses() : repairs.asked()) {
      if (!byTriesInVain.test(inVain.getOrDefault(repair, 0))) {
        continue;
      }
      Optional<Draft> draft =
          repair
              .of(lead.call.draft(), lead.call.best())
              .filter(each -> !isStuck || each.context().equals(around))
              .filter(each -> !tried.contains(each.probe()))
              .findFirst();
      if (draft.isPresent()) {
        return Optional.of(new Step(lead, repair, guesses, draft.get()));
      }
    }
    return Optional.empty();
  }

  /**
   * A call that still lacks words, variables or its server may fail alike until it has them all.
   */
  private static boolean leadsOn(Solution before, Solution after) {
    Probe old = before.best().probe();
    Probe fresh = after.best().probe();
    // A tool may ask its server before it parses.
    boolean gotItsServer = old.backend() == null && fresh.backend() != null;
    if (before.best().passedTheParser() && !after.best().passedTheParser()) {
      return gotItsServer
          || after.best().diagnosis().has(Need.MissingOption.class)
          || after.best().diagnosis().has(Need.Choice.class);
    }
    if (before.best().completed() && !after.best().completed() && fresh.args().equals(old.args())) {
      return false;
    }
    return !Sameness.isSameAnswer(before.best().run(), after.best().run())
        || (fresh.args().size() > old.args().size() && !after.best().completed())
        || fresh.env().size() > old.env().size();
  }

  /** Whatever words of the calls it repeats. */
  private static boolean saysTheSame(Call one, Call other) {
    return one.run().exitCode() == other.run().exitCode()
        && one.diagnosis().ownWords().equals(other.diagnosis().ownWords());
  }

  private static boolean triedNetwork(Solution call) {
    return call.best().run().seen().traces().triedNetwork();
  }

  private static boolean blamesWhatIsNew(Solution before, Solution after) {
    Diagnosis now = after.best().diagnosis();
    return !now.has(Need.Choice.class)
        && !now.has(Need.OtherValue.class)
        && after.best().probe().args().stream()
            .filter(word -> !before.best().probe().args().contains(word))
            .anyMatch(now::mentions);
  }

  private static boolean blamesANewFile(Solution before, Solution after) {
    Set<String> old = before.draft().context().probe().surroundings().files().keySet();
    return after.draft().context().probe().surroundings().files().keySet().stream()
        .filter(path -> !old.contains(path))
        .anyMatch(path -> after.best().run().message().contains(FileNames.name(path)));
  }

  /** Whether it names a need that the call before it did not have. */
  private static boolean asksForMore(Solution before, Solution after) {
    return after.best().diagnosis().needs().stream()
        .limit(1)
        .filter(need -> !(need instanceof Need.Existing))
        .anyMatch(need -> !before.best().diagnosis().needs().contains(need));
  }
}
