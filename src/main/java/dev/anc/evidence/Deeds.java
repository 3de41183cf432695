package dev.anc.evidence;

import dev.anc.probe.FileChange;
import dev.anc.probe.Probe;
import dev.anc.probe.Request;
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
public record Deeds(Behavior tool) {
  /** Requests that only ask or sign in, although their method is POST. */
  private static final Pattern ONLY_ASKS =
      Words.prose("graphql|search|query|token|auth|login|rpc|telemetry|analytics|events?\\b");

  /** Such a command is the trial of another one. */
  private static final Set<String> TRIALS =
      Words.set("preview plan diff check validate verify lint test");

  private static final Pattern HAD_NO_WORK =
      Words.prose(
          "\\b(?:nothing|already|up.to.date|unchanged|skipp\\w+|would|no \\w+|0 \\w+|empty)\\b");

  private static final Pattern PRINTS_ITS_RESULT =
      Words.prose("\\b(?:output|printed|written)\\s+(?:on|to)\\s+(?:stdout|standard output)");

  private static final Pattern LOG_LINE =
      Pattern.compile("(?m)^\\W*(?:(?i:warning)|WARN|INFO|DEBUG)\\b.*$");

  /** Fewer lines may be a heading, or a notice. */
  private static final int SOME_LINES = 3;

  private static final int A_SHORT_LIST = 100;

  /** Whether a request changes something on the server, as far as its method and path tell. */
  public static boolean changesSomething(Request request) {
    return request.mutates() && !ONLY_ASKS.matcher(request.target()).find();
  }

  /** Whether a made-up command went to a default command, which failed for a reason of its own. */
  public static boolean tookTheWordAsData(Run run) {
    return run.failed()
        && !run.text().contains(Behavior.MADE_UP)
        && !Complaints.isBadUsage(run)
        && Symptoms.wantsSetUp(run);
  }

  /** Whether a call of it has worked, or a scenario says what it is. */
  public boolean hasRun(Command command) {
    return tool.explored().hasWorked(command) || tool.trials().isDeclared(command);
  }

  /**
   * Whether it was seen to write. A new file is the mere output of a command that is not named as a
   * write, and a POST may be its way to ask.
   */
  public boolean writes(Command command) {
    boolean isNamedSo = CommandRole.WRITE.isPlayedBy(command);
    if (!isNamedSo
        && (Manner.runsAProgram(command)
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
                                changesSomething(request)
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
            .filter(run -> !HAD_NO_WORK.matcher(run.text()).find())
            .isPresent();
  }

  /**
   * Whether it lists a few things that come with the tool or the machine. It does if it has them to
   * show before anything was made, asks no server, and shows no more afterwards.
   */
  public boolean listsAFixedSet(Command command) {
    List<Run> runs = callsOf(command).filter(Call::worked).map(Call::run).toList();
    return runs.stream()
            .anyMatch(
                run ->
                    tool.before(run.probe()).isEmpty() && run.probe().args().equals(command.path()))
        && runs.stream()
            .allMatch(
                run ->
                    (printsLinesOfItsOwn(run) || printsAnItem(run))
                        && run.text().lines().count() == runs.get(0).text().lines().count()
                        && run.text().lines().count() <= A_SHORT_LIST
                        && !HAD_NO_WORK
                            .matcher(Quote.line(LOG_LINE.matcher(run.text()).replaceAll("")))
                            .find());
  }

  /** Whether it was seen to go on until anc stopped it. */
  public boolean goesOn(Command command) {
    return callsOf(command).anyMatch(call -> call.run().stopped());
  }

  /** Whether every command has worked, and none has tried the network. */
  public boolean staysOffline() {
    Exploration explored = tool.explored();
    return !explored.commands().isEmpty()
        && explored.commands().stream().noneMatch(Command::isRoot)
        && explored.commands().stream().allMatch(explored::hasWorked)
        && explored.calls().stream().noneMatch(call -> call.run().seen().traces().triedNetwork());
  }

  private static boolean printsLinesOfItsOwn(Run run) {
    return !run.seen().traces().triedNetwork()
        && Complaints.lines(run).stream()
                .filter(
                    line ->
                        line.codePoints().anyMatch(Character::isLetter)
                            && !LOG_LINE.matcher(line).find())
                .count()
            >= SOME_LINES;
  }

  /** One row with a bullet is a list too. */
  private static boolean printsAnItem(Run run) {
    return !run.seen().traces().triedNetwork()
        && Complaints.lines(run).stream().anyMatch(line -> line.startsWith("- "));
  }

  private Optional<Run> working(Command command) {
    return Optional.ofNullable(tool.explored().best().get(command))
        .filter(Call::worked)
        .map(Call::run);
  }

  private Stream<Call> callsOf(Command command) {
    return tool.explored().calls().stream()
        .filter(call -> call.aim() == Call.Aim.WORK && call.command().equals(command));
  }
}
