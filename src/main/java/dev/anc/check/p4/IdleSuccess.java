package dev.anc.check.p4;

import dev.anc.evidence.Arguments;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Intent;
import dev.anc.evidence.Proof;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Run;
import dev.anc.evidence.Sameness;
import dev.anc.help.HelpOperand;
import dev.anc.probe.Backend;
import dev.anc.probe.service.Markers;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Compares a call that ought to fail with the one that worked, whatever either prints. */
record IdleSuccess(Behavior tool, Call failing, Call working) {
  /** So many lines may be a complaint. More are taken for data. */
  private static final int MAX_LINES = 2;

  /** For these, that something is not there is the answer, or is what was wanted. */
  private static final Set<String> MAY_FIND_NOTHING =
      Words.set(
          "status health ping doctor version whoami logout stop disable cancel close clean unset unlink unpin untrack forget");

  /** What the call did not do, if it exited 0 with nothing done and no data. */
  static Optional<String> of(Behavior tool, Call call) {
    return Optional.ofNullable(tool.explored().best().get(call.command()))
        .filter(Call::worked)
        .flatMap(working -> new IdleSuccess(tool, call, working).words());
  }

  private Optional<String> words() {
    Run run = failing.run();
    boolean didNothing =
        run.succeeded()
            && Effects.beyond(run, tool.help()).isEmpty()
            && run.out().lines().filter(line -> !line.isBlank()).count() <= MAX_LINES
            && !failing.command().isNamedWith(MAY_FIND_NOTHING)
            && !Sameness.isSameAnswer(run, working.run());
    String said = run.text().isBlank() ? "" : ", and only " + Quote.of(run.message()) + " said";
    if (!didNothing) {
      return Optional.empty();
    }
    if (failing.aim() == Call.Aim.FAILING_SERVER
        && failing.probe().backend() instanceof Backend.Answers answers
        && needsItsServer()) {
      return Optional.of(
          "although its server answers " + answers.status() + ", with nothing done" + said);
    }
    return Optional.of("for something that does not exist, with nothing done" + said)
        .filter(what -> failing.aim() == Call.Aim.MISSING_INPUT && needsItsOperand());
  }

  private boolean needsItsServer() {
    return working.proof() == Proof.CHANGED_SERVER
        || (working.proof() == Proof.SHOWED_DATA
            && working.run().out().contains(Markers.TEXT)
            && working
                .run()
                .out()
                .lines()
                .noneMatch(
                    line ->
                        !line.isBlank()
                            && line.contains(Markers.TEXT)
                            && failing.run().out().contains(line)));
  }

  /** The word that was replaced is required, and is a file or what an earlier step made. */
  private boolean needsItsOperand() {
    Command command = failing.command();
    List<String> given = Arguments.of(working).operands();
    List<String> instead = Arguments.of(failing).operands();
    return !command.isRoot()
        && !Intent.searches(command)
        && !CommandRole.DESTRUCTIVE.isPlayedBy(command)
        && !CommandRole.LIST.isPlayedBy(command)
        && given.size() == 1
        && instead.size() == 1
        && !given.equals(instead)
        && command.operands().stream().anyMatch(HelpOperand::required)
        && (working.proof() == Proof.CHANGED_FILES
            || (working.proof() == Proof.SHOWED_DATA && !Intent.answersByExitCode(command))
            || command.name().equals("get"))
        && (working.probe().surroundings().files().containsKey(given.get(0))
            || tool.calls().before(working.probe()).stream()
                .anyMatch(
                    step ->
                        step.probe().args().contains(given.get(0))
                            || step.diagnosis().mentions(given.get(0))));
  }
}
