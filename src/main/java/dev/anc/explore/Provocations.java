package dev.anc.explore;

import dev.anc.diagnose.Need;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.Proof;
import dev.anc.evidence.Run;
import dev.anc.probe.Backend;
import dev.anc.text.Futures;
import dev.anc.text.Spread;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Calls that ought to fail, made from the one that got furthest. */
record Provocations(Caller caller, Controls controls, Values values) {
  private static final int WITH_EVERY_FAILURE = 12;

  /** The stand-in server knows every record, so a command that asks it is left out. */
  Stream<Call> missingInput(Solution solution) {
    Call best = solution.best();
    if (best.run().stopped()
        || !best.run().ownRequests().isEmpty()
        || best.diagnosis().isBadUsage()
        || best.diagnosis().has(Need.MissingProgram.class)) {
      return Stream.empty();
    }
    Draft given = solution.draft();
    Draft draft =
        given.operands().isEmpty() && !given.command().operands().isEmpty()
            ? values.withNextOperand(given)
            : given;
    return draft
        .named()
        .flatMap(
            value ->
                caller.call(draft.replacing(value, value.absent()), Call.Aim.MISSING_INPUT).stream()
                    .map(
                        call ->
                            draft.equals(given) && hidesIt(call, solution, value)
                                ? call.with(Proof.HID_MISSING_FILE)
                                : controls.habits().marked(call)));
  }

  /**
   * Whether it was silent about a file that it looked for, or whose being there changes what it
   * does.
   */
  private boolean hidesIt(Call without, Solution with, Value file) {
    Run run = without.run();
    try {
      return file.isAFile()
          && run.succeeded()
          && run.text().isBlank()
          && !CommandRole.WRITE.isPlayedBy(without.command())
          && controls.habits().ownChanges(run).isEmpty()
          && (with.best().proof() == Proof.CHANGED_FILES
              || new Contrast(controls.tool(), with.draft(), with.best()).without(file)
              || looksFor(with.draft().replacing(file, file.absent()), file.absent()));
    } catch (MissingEvidence cutOff) {
      return false;
    }
  }

  private boolean looksFor(Draft draft, Value file) {
    return caller
        .traced(draft)
        .filter(run -> run.diagnosis().lookedFor().contains(file.word()))
        .isPresent();
  }

  /** Each that uses a server gets one that fails, and a sample of them every other failure too. */
  List<Call> failingServers(List<Solution> found) {
    Set<Command> thorough =
        Set.copyOf(
            Spread.of(
                found.stream()
                    .filter(each -> !each.best().run().ownRequests().isEmpty())
                    .map(each -> each.draft().command())
                    .toList(),
                WITH_EVERY_FAILURE));
    return Futures.each(
            found, each -> failingServer(each, thorough.contains(each.draft().command())))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /**
   * With {@code everyFailure}, also with no network and with 401, which mostly end as 500 does. A
   * call that never met the failure is left out.
   */
  private List<Call> failingServer(Solution solution, boolean everyFailure) {
    Run run = solution.best().run();
    boolean endedOffline =
        run.probe().backend() == null
            && run.seen().traces().triedNetwork()
            && solution.best().completed();
    if (run.ownRequests().isEmpty() && !endedOffline) {
      return List.of();
    }
    Draft draft = solution.draft();
    List<Context> contexts =
        new ArrayList<>(List.of(draft.context().withServer(new Backend.Answers(500))));
    if (everyFailure) {
      contexts.add(draft.context().withServer(new Backend.Answers(401)));
      contexts.add(draft.context().withServer(null));
    }
    return Futures.each(
            contexts, context -> caller.call(draft.in(context), Call.Aim.FAILING_SERVER))
        .stream()
        .flatMap(Optional::stream)
        .filter(
            call ->
                call.probe().backend() == null
                    ? call.run().seen().traces().triedNetwork()
                    : !call.run().ownRequests().isEmpty())
        .toList();
  }
}
