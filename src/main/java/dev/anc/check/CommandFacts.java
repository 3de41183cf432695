package dev.anc.check;

import dev.anc.diagnose.Activity;
import dev.anc.diagnose.Messages;
import dev.anc.diagnose.Sign;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Intent;
import dev.anc.evidence.Run;
import dev.anc.probe.FileChange;
import dev.anc.probe.Probe;
import dev.anc.text.Internal;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What calls have settled about a command, whatever its name and its help suggest. A command that
 * could not be made to work has settled nothing.
 */
@Internal
public record CommandFacts(Behavior tool) {
  /** Such a command is the trial of another one. */
  private static final Set<String> TRIALS =
      Words.set("preview plan diff check validate verify lint test");

  private static final Pattern PRINTS_ITS_RESULT =
      Words.prose("\\b(?:output|printed|written)\\s+(?:on|to)\\s+(?:stdout|standard output)");

  /** Fewer lines may be a heading, or a notice. */
  private static final int SOME_LINES = 3;

  private static final int A_SHORT_LIST = 100;

  /** Whether a call of it has run to its end, or a scenario says what it is. */
  public boolean hasRun(Command command) {
    return working(command).isPresent() || tool.trials().isDeclared(command);
  }

  /**
   * Whether it was seen to write. A new file is the mere output of a command that is not named as a
   * write, and a POST may be its way to ask.
   */
  public boolean writes(Command command) {
    boolean isNamedSo = CommandRole.WRITE.isPlayedBy(command);
    if (!isNamedSo
        && (Intent.runsAProgram(command)
            || TRIALS.contains(command.name())
            || CommandRole.READ.isPlayedBy(command))) {
      return false;
    }
    return callsOf(command)
        .map(Call::run)
        .anyMatch(
            run ->
                run.ownRequests().stream()
                        .anyMatch(
                            request ->
                                Activity.changesSomething(request)
                                    && (isNamedSo || !request.method().equals("POST")))
                    || Effects.beyond(run, tool.help()).stream()
                        .anyMatch(change -> isNamedSo || altersAFileOfTheUser(change)));
  }

  private static boolean altersAFileOfTheUser(FileChange change) {
    return change.area() == FileChange.Area.WORK
        && change.kind() != FileChange.Kind.CREATED
        && !change.path().startsWith(".");
  }

  /**
   * Whether a command that sounds like a write is none. A call may show that it only prints. Until
   * one has worked, its help may say that it is a trial, or that its result goes to stdout.
   */
  public boolean onlySoundsLikeAWrite(Command command) {
    return TRIALS.contains(command.name())
        || (isNamedAsATrial(command) && !writes(command))
        || isAFilter(command)
        || onlyPrints(command)
        || (!writes(command)
            && !CommandRole.WRITE.isPlayedBy(command.name(), "")
            && PRINTS_ITS_RESULT.matcher(command.page().text()).find());
  }

  /** Whether it was seen to turn its stdin into its stdout, and to change nothing. */
  public boolean isAFilter(Command command) {
    return working(command)
        .filter(
            run ->
                run.probe().stdin() == Probe.Stdin.TEXT
                    && !run.out().isBlank()
                    && !run.seen().traces().triedNetwork()
                    && Effects.lasting(run).isEmpty())
        .isPresent();
  }

  /** As in {@code check-update}. */
  private static boolean isNamedAsATrial(Command command) {
    return Words.of(command.name()).stream().limit(1).anyMatch(TRIALS::contains);
  }

  private boolean onlyPrints(Command command) {
    return !CommandRole.DESTRUCTIVE.isPlayedBy(command)
        && !writes(command)
        && working(command)
            .filter(run -> Effects.lasting(run).isEmpty() && printsLinesOfItsOwn(run))
            .filter(run -> !run.diagnosis().shows(Sign.NO_WORK))
            .isPresent();
  }

  /**
   * Whether it lists a few things that come with the tool or the machine. It does if it has them to
   * show before anything was made, asks no server, and shows no more afterwards.
   */
  public boolean listsAFixedSet(Command command) {
    List<Run> runs = callsOf(command).filter(Call::completed).map(Call::run).toList();
    return runs.stream()
            .anyMatch(
                run ->
                    tool.calls().before(run.probe()).isEmpty()
                        && run.probe().args().equals(command.path()))
        && runs.stream()
            .allMatch(
                run ->
                    (printsLinesOfItsOwn(run) || printsAnItem(run))
                        && run.text().lines().count() == runs.get(0).text().lines().count()
                        && run.text().lines().count() <= A_SHORT_LIST
                        && !run.diagnosis().shows(Sign.NO_WORK));
  }

  /** Whether it was seen to go on until anc stopped it. */
  public boolean goesOn(Command command) {
    return callsOf(command).anyMatch(call -> call.run().stopped());
  }

  private static boolean printsLinesOfItsOwn(Run run) {
    return !run.seen().traces().triedNetwork()
        && run.diagnosis().lines().stream()
                .filter(
                    line ->
                        line.codePoints().anyMatch(Character::isLetter) && !Messages.isNotice(line))
                .count()
            >= SOME_LINES;
  }

  /** One row with a bullet is a list too. */
  private static boolean printsAnItem(Run run) {
    return !run.seen().traces().triedNetwork()
        && run.diagnosis().lines().stream().anyMatch(line -> line.startsWith("- "));
  }

  private Optional<Run> working(Command command) {
    return Optional.ofNullable(tool.explored().best().get(command))
        .filter(Call::completed)
        .map(Call::run);
  }

  private Stream<Call> callsOf(Command command) {
    return tool.explored().calls().stream()
        .filter(call -> call.aim() == Call.Aim.WORK && call.command().equals(command));
  }
}
