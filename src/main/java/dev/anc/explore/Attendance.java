package dev.anc.explore;

import dev.anc.diagnose.Diagnosis;
import dev.anc.diagnose.Need;
import dev.anc.diagnose.RunKind;
import dev.anc.diagnose.Sign;
import dev.anc.evidence.Call;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Intent;
import dev.anc.evidence.Proof;
import dev.anc.evidence.Run;
import dev.anc.evidence.Sameness;
import dev.anc.probe.FileChange;
import dev.anc.probe.Observation;
import dev.anc.probe.Probe;
import dev.anc.text.Content;
import dev.anc.text.Futures;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the work of a command that no plain call with exit 0 shows: it wants a person, it goes on
 * until it is stopped, or its job is to find fault.
 */
record Attendance(Caller caller, SharedHabits habits) {

  private static final int MAX_ANSWERED = 6;

  Optional<Call> of(Solution failed) {
    return goingOn(failed)
        .or(() -> withAnswers(failed).or(() -> reporting(failed)).map(Solution::best));
  }

  /** One that changed files before it was stopped, or that serves only with something to serve. */
  private Optional<Call> goingOn(Solution solution) {
    Call call = solution.best();
    if (!call.run().stopped() || !Intent.goesOn(call.command(), call.run())) {
      return Optional.empty();
    }
    // In the home it may only note that it runs.
    if (habits.ownChanges(call.run()).stream()
        .anyMatch(change -> change.area() == FileChange.Area.WORK)) {
      return Optional.of(call.with(Proof.CHANGED_FILES));
    }
    Probe withNothing = call.probe().startingLike(Probe.of());
    boolean serves =
        Intent.announcesAServer(call.run())
            || (CommandRole.SERVE.isPlayedBy(call.command())
                && !call.run().text().isBlank()
                && call.diagnosis().kind() == RunKind.STOPPED);
    return serves && !withNothing.equals(call.probe())
        ? caller.extra(withNothing).filter(Run::failed).map(run -> call.with(Proof.ANSWER_DIFFERS))
        : Optional.empty();
  }

  /**
   * One of its calls that asked something, on a terminal with answers, if it then changes files.
   */
  Optional<Solution> withAnswers(Solution solution) {
    List<Solution> asking =
        solution.steps().stream()
            .filter(each -> !solution.best().worked() && asks(each.best()))
            .toList();
    // The last has most of what it needs, and the first has the fewest guesses.
    List<Draft> drafts =
        Stream.of(asking.size() - 1, 0)
            .filter(index -> !asking.isEmpty())
            .distinct()
            .map(index -> asking.get(index).draft())
            .toList();
    return Futures.each(drafts, draft -> answered(draft, MAX_ANSWERED)).stream()
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** A login meets its server only once it has its answers, so that is repaired here too. */
  private Optional<Solution> answered(Draft draft, int tries) {
    Optional<Call> made =
        caller.answered(draft).map(run -> new Call(draft.command(), run, Call.Aim.WORK));
    if (made.filter(call -> call.run().succeeded()).isPresent()) {
      return made.filter(call -> !call.diagnosis().shows(Sign.COMPLAINS))
          .filter(call -> !habits.ownChanges(call.run()).stream().allMatch(FileChange::isFolder))
          .map(call -> new Solution(draft, call.with(Proof.CHANGED_FILES)));
    }
    return made.filter(call -> tries > 1)
        .flatMap(
            call ->
                Stream.concat(
                        ServerRepairs.server(draft, call), ServerRepairs.asItSays(draft, call))
                    .findFirst())
        .filter(next -> !caller.lacksAServer(next))
        .flatMap(next -> answered(next, tries - 1));
  }

  private static boolean asks(Call call) {
    return call.diagnosis().kind() == RunKind.ASKED
        || call.run().seen().ending() == Observation.Ending.FLOODED
        || call.diagnosis().has(Need.Terminal.class)
        || call.diagnosis().has(Need.Input.class)
        || call.proof() == Proof.ASKS
        || call.proof() == Proof.WAITS;
  }

  /** A checker that fails with a report, which is another one when its files are damaged. */
  private Optional<Solution> reporting(Solution failed) {
    if (!Intent.findsFault(failed.draft().command())) {
      return Optional.empty();
    }
    return failed.steps().stream()
        .filter(each -> mayBeAReport(each.best()))
        .limit(2)
        .filter(each -> isAboutItsFiles(each.draft(), each.best().run()))
        .map(each -> new Solution(each.draft(), each.best().with(Proof.ANSWER_DIFFERS)))
        .findFirst();
  }

  private static boolean mayBeAReport(Call call) {
    Diagnosis diagnosis = call.diagnosis();
    return call.run().failed()
        && diagnosis.kind() == RunKind.FAILED
        && !call.run().out().isBlank()
        && !diagnosis.wantsSetUp()
        && !diagnosis.has(Need.MissingFile.class)
        && call.probe().surroundings().files().keySet().stream()
            .anyMatch(call.run().out()::contains);
  }

  private boolean isAboutItsFiles(Draft draft, Run run) {
    Probe probe = draft.probe();
    Map<String, Content> damaged =
        new Value("", probe.surroundings().files(), true).damaged("").files();
    return caller
        .extra(probe.in(probe.surroundings().withFiles(damaged)))
        .filter(other -> !Sameness.isSameAnswer(run, other))
        .isPresent();
  }
}
