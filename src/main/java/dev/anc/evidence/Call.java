package dev.anc.evidence;

import dev.anc.diagnose.Diagnosis;
import dev.anc.diagnose.Need;
import dev.anc.diagnose.RunKind;
import dev.anc.probe.Backend;
import dev.anc.probe.Probe;
import dev.anc.probe.service.Exchange;
import dev.anc.text.Internal;

/** A run of one command, why it was made, and what comparing it with other runs has shown. */
@Internal
public record Call(Command command, Run run, Aim aim, Proof proof) {
  /** What the call was meant to show. */
  public enum Aim {
    /** Help, version, the bare command or bad usage. */
    BASIC,
    DECLARED,
    /** It was made up to make the command work. */
    WORK,
    /** It names a file or a record that is not there. */
    MISSING_INPUT,
    /** It got no network, or a server that answers with an error. */
    FAILING_SERVER
  }

  /** One that was compared with no other run. */
  public Call(Command command, Run run, Aim aim) {
    this(command, run, aim, Proof.NONE);
  }

  public Probe probe() {
    return run.probe();
  }

  public Diagnosis diagnosis() {
    return run.diagnosis();
  }

  /** Whether anc guessed its arguments, so that it is not known how it ought to end. */
  public boolean isMadeUp() {
    return aim != Aim.BASIC && aim != Aim.DECLARED;
  }

  public Progress progress() {
    if (proof.isOfWork()) {
      return Progress.WORKED;
    }
    if (proof.isOfFailure()) {
      return Progress.FAILED;
    }
    if (diagnosis().kind() == RunKind.REJECTED || showedHelp()) {
      return Progress.REJECTED;
    }
    if (diagnosis().endedWell()) {
      return Progress.ENDED;
    }
    return run.stopped() || !run.ownRequests().isEmpty()
        ? Progress.REACHED_SERVER
        : Progress.FAILED;
  }

  /** Some commands answer a missing argument with their help and exit 0. */
  public boolean showedHelp() {
    return diagnosis().kind() == RunKind.USAGE
        || (!run.out().isBlank() && run.out().equals(command.helpRun().out()));
  }

  /** Whether there is evidence that it did its work. */
  public boolean worked() {
    return proof.isOfWork();
  }

  /** Whether it ran to its end with no complaint, with or without anything to work on. */
  public boolean completed() {
    return progress().atLeast(Progress.ENDED);
  }

  /** Whether the command itself has run, and not just the parser. */
  public boolean passedTheParser() {
    return progress().atLeast(Progress.FAILED);
  }

  /**
   * Whether its end tells something about the tool. It does not where the machine or the stand-in
   * editor caused a failure, or where the tool choked on the stand-in server's made-up answer,
   * which no real server gives.
   */
  public boolean isConclusive() {
    return !isMadeUp()
        || !(diagnosis().has(Need.OfTheMachine.class)
            || diagnosis().has(Need.Editor.class)
            || (gotMadeUpAnswers() && (!completed() || diagnosis().stackTrace().isPresent())));
  }

  /** Whether its server said yes to its requests, with nothing real to go by. */
  public boolean gotMadeUpAnswers() {
    Backend server = probe().backend();
    return !run.ownRequests().isEmpty()
        && (server instanceof Backend.EmptyList
            || run.ownExchanges().stream().anyMatch(each -> each.source() == Exchange.Source.GUESS)
            || Backend.named("ok").equals(server));
  }

  /** Whether it completed, changed nothing, and is not named as a write. */
  public boolean isRead() {
    return completed()
        && !CommandRole.WRITE.isPlayedBy(command)
        && !Intent.runsAProgram(command)
        && (CommandRole.READ.isPlayedBy(command)
            || (worked()
                && !Intent.isInteractive(command)
                && Effects.lasting(run).isEmpty()
                && Effects.mutations(run).isEmpty()
                && !run.out().isBlank()));
  }

  /**
   * Whether it may wait for data on stdin. It may unless it is a read or was given other input, and
   * completed.
   */
  public boolean mayReadStdin() {
    return Intent.speaksOfStdin(command)
        || Intent.runsAProgram(command)
        || probe().args().contains("-")
        || Intent.goesOn(command, run)
        || !completed()
        || (!CommandRole.READ.isPlayedBy(command)
            && (probe().args().equals(command.path())
                || (run.out().isBlank() && Effects.lasting(run).isEmpty())));
  }

  public Trial trial() {
    return new Trial(null, command, probe());
  }

  /** Another run of the same call. What was shown of this one holds if that ends alike. */
  public Call with(Run other) {
    boolean isAlike =
        proof.isOfFailure()
            ? Sameness.isSameAnswer(run, other)
            : other.succeeded() && other.diagnosis().kind() == diagnosis().kind();
    return new Call(command, other, aim, isAlike ? proof : Proof.NONE);
  }

  public Call with(Proof shown) {
    return new Call(command, run, aim, shown);
  }

  // See Probe for why this is written out.
  @Override
  public int hashCode() {
    return run.hashCode();
  }
}
