package dev.anc.diagnose;

import dev.anc.diagnose.Diagnosis.Kind;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The fallback for a run that no framework's parser knows: it reads English prose. */
final class ProseErrors {
  /** In a longer output, words of failure are data. */
  private static final int BRIEF = 3;

  private static final Set<String> NO_DATA = Set.of("[]", "{}", "null", "[", "]", "{", "}");
  private static final Phrases OPENS_WITH_NOTHING = new Phrases("no, nothing, none, 0, not");
  private static final Phrases NOTHING =
      new Phrases(
          "nothing to, is empty, are no, is no, have no, has no, no * found, no * yet, found 0, already up to date, not logged in, not configured, not implemented");

  private ProseErrors() {}

  static Reading read(Transcript run, boolean crashed, Optional<String> trace) {
    if (crashed) {
      return new Reading(Kind.CRASHED, trace.orElse(""), ProseNeeds.in(run));
    }
    return run.failed() ? failure(run, run.tellingLine()) : success(run);
  }

  private static Reading failure(Transcript run, String message) {
    for (String line : run.messageLines()) {
      List<Need> syntax = SyntaxNeeds.in(line);
      if (!syntax.isEmpty() && Activity.ownRequests(run.seen()).isEmpty()) {
        return new Reading(
            Kind.REJECTED,
            line,
            Stream.concat(syntax.stream(), ProseNeeds.in(run).stream()).toList());
      }
    }
    List<Need> needs = ProseNeeds.in(run);
    boolean isOfTheCall =
        needs.stream()
            .allMatch(
                need ->
                    need instanceof Need.Syntax
                        || need instanceof Need.Choice
                        || need instanceof Need.OtherValue
                        || need instanceof Need.Existing);
    return run.showsUsage() && isOfTheCall && !CobraErrors.addedItsUsage(run)
        ? new Reading(Kind.REJECTED, message, needs)
        : new Reading(Kind.FAILED, message, needs);
  }

  private static Reading success(Transcript run) {
    Optional<String> error = labelledError(run).or(() -> briefFailure(run));
    if (error.isPresent()) {
      return failure(run, error.get());
    }
    if (run.showsUsage()) {
      return Reading.of(Kind.USAGE);
    }
    List<String> said = run.lines().stream().filter(line -> !ErrorLines.isNotice(line)).toList();
    if (!Activity.lastingChanges(run.seen()).isEmpty()) {
      return Reading.of(Kind.CLEAN);
    }
    if (NO_DATA.containsAll(said)) {
      return Reading.of(Kind.EMPTY);
    }
    return said.size() <= BRIEF
            && (OPENS_WITH_NOTHING.open(said.get(0)) || NOTHING.areIn(said.get(0)))
        ? new Reading(Kind.EMPTY, said.get(0), ProseNeeds.in(run))
        : Reading.of(Kind.CLEAN);
  }

  /** The line that is labelled as an error, if stdout holds no data beside it. */
  static Optional<String> labelledError(Transcript run) {
    List<String> out = run.outLines();
    boolean hasData =
        out.size() > BRIEF || (!out.isEmpty() && out.stream().noneMatch(ErrorLines::isLabelled));
    return hasData && !run.showsUsage()
        ? Optional.empty()
        : run.messageLines().stream().filter(ErrorLines::isLabelled).findFirst();
  }

  /** The line that tells of a failure, in a run that has nothing else to show. */
  static Optional<String> briefFailure(Transcript run) {
    List<String> said = run.outLines().isEmpty() ? run.errLines() : run.outLines();
    return run.lines().size() > BRIEF || !Activity.lastingChanges(run.seen()).isEmpty()
        ? Optional.empty()
        : said.stream().filter(ErrorLines::tellsOfFailure).findFirst();
  }
}
