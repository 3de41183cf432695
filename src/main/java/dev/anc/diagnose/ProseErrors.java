package dev.anc.diagnose;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The fallback for a run that no framework's parser knows: it reads English prose. */
final class ProseErrors {
  /** No parser says this, although a tool may add its usage to it. */
  private static final Phrases GAVE_UP = new Phrases("unable to, could not, failed to");

  private ProseErrors() {}

  static Reading read(Transcript run, boolean crashed, Optional<String> trace) {
    if (crashed) {
      return new Reading(RunKind.CRASHED, trace.orElse(""), ProseNeeds.in(run));
    }
    if (run.failed()) {
      return failure(run, run.tellingLine());
    }
    return HiddenFailures.labelled(run)
        .or(() -> HiddenFailures.brief(run))
        .map(line -> failure(run, line))
        .orElseGet(() -> Successes.read(run));
  }

  private static Reading failure(Transcript run, String message) {
    List<Need> needs = ProseNeeds.in(run);
    if (!Activity.ownRequests(run.tool(), run.seen()).isEmpty()) {
      return new Reading(RunKind.FAILED, message, needs);
    }
    for (String line : run.causeLines()) {
      List<Need> syntax = SyntaxNeeds.in(line, run.args());
      if (!syntax.isEmpty()) {
        return new Reading(
            RunKind.REJECTED, line, Stream.concat(syntax.stream(), needs.stream()).toList());
      }
    }
    boolean namesNothing = needs.stream().allMatch(Need.Existing.class::isInstance);
    boolean showsHelp =
        run.showsUsage()
            || (Usages.isPointedTo(run.errLines(), run.tool())
                && !needs.contains(new Need.Existing()));
    if (!showsHelp
        || !areOfTheCall(needs)
        || CobraErrors.addedItsUsage(run)
        || (needs.isEmpty() && GAVE_UP.areIn(run.causeLines()) && !blamesAWord(run))) {
      return new Reading(RunKind.FAILED, message, needs);
    }
    Reading rejected = new Reading(RunKind.REJECTED, message, needs);
    // A usage with no word against anything in the call means that the call ended too soon.
    return namesNothing && !blamesAWord(run)
        ? rejected.after(
            Usages.offersCommands(run.lines())
                ? new Need.UnknownCommand()
                : new Need.MoreOperands())
        : rejected;
  }

  private static boolean areOfTheCall(List<Need> needs) {
    return needs.stream()
        .allMatch(
            need ->
                need instanceof Need.Syntax
                    || need instanceof Need.Choice
                    || need instanceof Need.OtherValue
                    || need instanceof Need.Existing
                    || (need instanceof Need.Terminal && needs.get(0) instanceof Need.Syntax));
  }

  private static boolean blamesAWord(Transcript run) {
    return run.messageLines().stream()
        .anyMatch(line -> run.args().stream().anyMatch(arg -> isSetOff(line, arg)));
  }

  /** A command's name also stands in its own description, but not like this. */
  private static boolean isSetOff(String line, String word) {
    return Names.standsIn(line, word)
        && (Names.isQuoted(line, word) || line.endsWith(word) || line.contains(word + ":"));
  }
}
