package dev.anc.evidence;

import dev.anc.probe.Backend;
import dev.anc.probe.Probe;
import dev.anc.text.Internal;

/** A run of one command, and why it was made. */
@Internal
public record Call(Command command, Run run, Aim aim) {
  /** What the call was meant to show. */
  public enum Aim {
    /** Help, version, the bare command, bad usage, or a read that the quick audit chose. */
    BASIC,
    DECLARED,
    /** Exploring tried to make the command work. */
    WORK,
    /** Exploring named a file or a record that is not there. */
    MISSING_INPUT,
    /** Exploring gave it no network, or a server that answers with an error. */
    FAILING_SERVER
  }

  public Probe probe() {
    return run.probe();
  }

  public boolean isExplored() {
    return aim != Aim.BASIC && aim != Aim.DECLARED;
  }

  /** Whether it exited 0 having done its work, and not with its help, a complaint or a crash. */
  public boolean worked() {
    return run.succeeded()
        && (run.out().isBlank() || !run.out().equals(command.helpRun().out()))
        && !Complaints.showsUsage(run)
        && Complaints.plainError(run).isEmpty()
        && (run.err().isBlank() || Symptoms.crash(run).isEmpty());
  }

  /**
   * Whether its end tells something about the tool. It does not where the sandbox caused a failure,
   * or where the tool choked on the stand-in server's empty answer, which no real server gives.
   */
  public boolean isTelling() {
    return !isExplored()
        || !(Complaints.blamesTheSandbox(run)
            || (gotEmptyAnswers() && (!worked() || Symptoms.crash(run).isPresent())));
  }

  public boolean gotEmptyAnswers() {
    return !run.ownRequests().isEmpty()
        && (probe().backend() instanceof Backend.EmptyList
            || Backend.named("ok").equals(probe().backend()));
  }

  /** Whether it worked, changed nothing, and is not named as a write. */
  public boolean isRead() {
    return worked()
        && !CommandRole.WRITE.isPlayedBy(command)
        && !Manner.runsAProgram(command)
        && (CommandRole.READ.isPlayedBy(command)
            || (!Manner.isInteractive(command)
                && Effects.lasting(run).isEmpty()
                && Effects.mutations(run).isEmpty()
                && !run.out().isBlank()));
  }

  public Trial trial() {
    return new Trial(null, command, probe());
  }

  public Call with(Run other) {
    return new Call(command, other, aim);
  }

  // See Probe for why this is written out.
  @Override
  public int hashCode() {
    return run.hashCode();
  }
}
