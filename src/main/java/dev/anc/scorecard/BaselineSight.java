package dev.anc.scorecard;

import dev.anc.check.Confidence;
import dev.anc.check.Fault;
import dev.anc.check.Finding;
import dev.anc.check.Layer;
import dev.anc.check.Result;
import dev.anc.check.SkipReason;
import dev.anc.check.Status;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Tells whether the audit behind a baseline could have seen a fault, had it been there. */
record BaselineSight(Scorecard baseline, Scorecard card) {
  /** Any anc sees these in the first call of a command, however far that gets. */
  private static final Set<String> PLAIN = Set.of("crash", "hang", "editor", Fault.QUESTION);

  boolean couldHaveSeen(Result old, Finding finding) {
    RunInfo then = baseline.run();
    if (isOfTheRustAnc()) {
      // It judges by other rules, and agrees only on what plainly goes wrong in help and bad usage.
      return old.status() == Status.PASS
          && finding.breaks()
          && finding.needs() == Finding.Needs.NOTHING
          && finding.command().isEmpty();
    }
    boolean hadLess =
        !Objects.equals(then.isolation(), card.run().isolation()) || isOfAnotherVersion();
    return !(old.skipReason() == SkipReason.UNVERIFIED && hadLess)
        && (!guessedFromWords() || sawAsMuch(old, finding))
        && switch (finding.needs()) {
          case NOTHING -> true;
          case SANDBOX -> !"scratch".equals(then.isolation());
          // Under Landlock, a client that ignores the proxy has not met the stand-in server.
          case EXPLORING ->
              then.explored() != null
                  && !("landlock".equals(then.isolation())
                      && "sandbox".equals(card.run().isolation()));
        };
  }

  /** Whether it is from before anc compared runs to know what happened in them. */
  boolean guessedFromWords() {
    return isOfAnotherVersion()
        && (baseline.ancVersion().startsWith("1.0.") || baseline.ancVersion().startsWith("1.1."));
  }

  private boolean sawAsMuch(Result old, Finding finding) {
    if (old.layer() != Layer.BEHAVIORAL && finding.needs() != Finding.Needs.EXPLORING) {
      return true;
    }
    boolean wasAGuess =
        (old.status() == Status.PASS || old.skipReason() == SkipReason.NOT_APPLICABLE)
            && old.confidence() != Confidence.HIGH
            && !finding.breaks()
            && finding.command().isEmpty();
    return !finding.newKind()
        && !wasAGuess
        && !missedAllCommands()
        && (finding.needs() != Finding.Needs.EXPLORING || gotAsFar(finding));
  }

  /** Then it could not read the layout of the help. */
  private boolean missedAllCommands() {
    ToolInterface had = baseline.toolInterface();
    ToolInterface has = card.toolInterface();
    return had != null && has != null && had.commands().size() == 1 && has.commands().size() > 2;
  }

  /** It had a call of the command, and none has been found since that gets further. */
  private boolean gotAsFar(Finding finding) {
    Explored now = card.run().explored();
    ToolInterface had = baseline.toolInterface();
    Optional<CommandOutcome> outcome =
        now == null ? Optional.empty() : now.outcome(finding.command());
    if (had == null || outcome.isEmpty() || had.entry(finding.command()).isEmpty()) {
      return true;
    }
    List<String> call = baseline.callOf(finding.command());
    if (call.isEmpty()) {
      return PLAIN.contains(finding.kind())
          && finding.steps().size() == 1
          && isBare(finding.steps().get(0));
    }
    return !outcome.get().worked() || outcome.get().steps().contains(call.get(call.size() - 1));
  }

  /** With no variable before it and no server behind it. */
  private static boolean isBare(String step) {
    return !step.contains("=") && !step.contains("# the server");
  }

  /** Another version of anc may want more proof of a tool that it ran in the same way. */
  boolean asksForMoreProof() {
    return isOfTheRustAnc()
        || (isOfAnotherVersion()
            && Objects.equals(baseline.run().isolation(), card.run().isolation()));
  }

  boolean isOfTheRustAnc() {
    return baseline.ancVersion().startsWith("0.");
  }

  private boolean isOfAnotherVersion() {
    return !baseline.ancVersion().equals(card.ancVersion());
  }
}
