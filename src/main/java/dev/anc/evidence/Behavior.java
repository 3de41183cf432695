package dev.anc.evidence;

import dev.anc.help.HelpPage;
import dev.anc.probe.Isolation;
import dev.anc.probe.Probe;
import dev.anc.probe.ProbeRunner;
import dev.anc.probe.Snapshot;
import dev.anc.probe.Surroundings;
import dev.anc.target.Config;
import dev.anc.target.Scenario;
import dev.anc.text.Futures;
import dev.anc.text.Internal;
import dev.anc.text.Lazy;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the tool behaves: the runs that most checks share, and a way to make more. */
public final class Behavior {
  /** What every made-up word has in it. */
  public static final String MADE_UP = "anc-no-such";

  public static final String MADE_UP_OPTION = "--" + MADE_UP + "-option";
  public static final String MADE_UP_COMMAND = MADE_UP + "-command";

  /** What an unverified row tells the user where the sandbox was needed. */
  public static final String NEEDS_SANDBOX =
      "this is safe only in a sandbox; " + Isolation.HOW_TO_GET_A_SANDBOX;

  private static final Pattern CANNOT_START =
      Pattern.compile(
          "(?m)^bwrap: |error while loading shared libraries|bad interpreter|Exec format error"
              + "|Could not find or load main class|Unable to access jarfile|Invalid or corrupt jarfile|LinkageError"
              + "|No module named|can't open file|^SyntaxError: |: [Ss]yntax error");

  private final String name;
  private final Prober prober;
  private final HelpCrawl crawl;
  private final Lazy<Command> top;
  private final Lazy<CommandTree> commands;
  private final Lazy<Optional<String>> startFailure = new Lazy<>(this::findStartFailure);
  private final Lazy<Optional<Framework>> framework = new Lazy<>(() -> Framework.behind(this));
  private final Trials trials;
  private final JsonRuns json;
  private final boolean shipsSkill;
  private final Config config;
  private final Config.Explore scope;
  private final Exploration.@Nullable Source explorer;
  private final Lazy<Exploration> explored;

  /** With no {@code exploring}, it is the quick audit's view of the tool. */
  Behavior(
      String name,
      Prober prober,
      Config config,
      boolean shipsSkill,
      Config.Explore scope,
      @Nullable Function<Behavior, Exploration.Source> exploring) {
    this.shipsSkill = shipsSkill;
    this.config = config;
    this.name = name;
    this.prober = prober;
    this.scope = scope;
    this.crawl = new HelpCrawl(prober, name, exploring != null);
    this.top = new Lazy<>(crawl::top);
    this.commands = new Lazy<>(() -> crawl.below(top.get()));
    this.explored = new Lazy<>(this::explore);
    this.trials = new Trials(prober, config.scenarios(), commands, scope, explored);
    this.json = new JsonRuns(prober, trials, commands);
    this.explorer = exploring == null ? null : exploring.apply(this);
  }

  Behavior exploring(Function<Behavior, Exploration.Source> source) {
    return new Behavior(name, prober, config, shipsSkill, scope, source);
  }

  /** Whether every command is called. */
  @Internal
  public boolean explores() {
    return explorer != null;
  }

  /** The calls of every command; none in the quick audit. */
  @Internal
  public Exploration explored() {
    return explored.get();
  }

  private Exploration explore() {
    return explorer == null || !top.get().hasPage() || startFailure().isPresent()
        ? Exploration.NONE
        : explorer.finish();
  }

  void beginExploring() {
    if (explorer != null && top.get().hasPage() && startFailure().isEmpty()) {
      explorer.begin();
    }
  }

  Optional<Exploration> exploredSoFar() {
    return explored.ifKnown();
  }

  @Internal
  public Config.Explore scope() {
    return scope;
  }

  /** Whether less than this share of the run's time has passed. If not, the run is cut short. */
  @Internal
  public boolean isWithin(double share) {
    return prober.isWithin(share);
  }

  /** The runs that made the state in which this probe starts, the first one first. */
  @Internal
  public List<Run> before(Probe probe) {
    return prober.before(probe);
  }

  /**
   * The probe in the state that these runs leave if nothing else comes between; empty if one fails.
   */
  @Internal
  public Optional<Probe> after(List<Run> steps, Probe probe) {
    Snapshot state = null;
    for (Run step : steps) {
      state =
          run(step.probe()
                  .in(step.probe().surroundings().from(state))
                  .with(Surroundings.Trait.KEPT))
              .seen()
              .traces()
              .kept();
      if (state == null) {
        return Optional.empty();
      }
    }
    return Optional.of(probe.in(probe.surroundings().from(state)));
  }

  /** Whether findings on this command are wanted. Those on the tool itself always are. */
  @Internal
  public boolean judges(Command command) {
    return command.isRoot() || scope.selects(command.path());
  }

  /** The command that a run is of. */
  @Internal
  public Command commandOf(Run run) {
    boolean isOfTheTool =
        run.probe().args().stream().allMatch(arg -> arg.startsWith("-")) || !top.get().hasPage();
    return isOfTheTool ? top.get() : commands.get().commandOf(run.probe().args());
  }

  /** A run that exploring did not make, as a call. */
  @Internal
  public Call call(Run run) {
    return new Call(commandOf(run), run, trials.declares(run) ? Call.Aim.DECLARED : Call.Aim.BASIC);
  }

  /** The runs of the declared scenarios of these kinds. */
  @Internal
  public Stream<Call> declared(Scenario.Kind... kinds) {
    return trials.runs(kinds).stream()
        .map(each -> new Call(each.trial().command(), each.run(), Call.Aim.DECLARED));
  }

  /** The call behind a read or a write of {@link #trials}. */
  @Internal
  public Call call(TrialRun each) {
    Call.Aim aim =
        each.trial().isDeclared()
            ? Call.Aim.DECLARED
            : trials.isExplored(each.trial()) ? Call.Aim.WORK : Call.Aim.BASIC;
    return new Call(each.trial().command(), each.run(), aim);
  }

  /** The call behind a run in JSON mode. */
  @Internal
  public Call call(JsonRun read) {
    return call(new TrialRun(read.trial(), read.run()));
  }

  public String name() {
    return name;
  }

  /** Whether it is the tool of a project that has a {@code SKILL.md} at its root. */
  public boolean shipsSkill() {
    return shipsSkill;
  }

  /** Whether probes that are unsafe elsewhere may be made. */
  public boolean sandboxed() {
    return prober.sandboxed();
  }

  /** Whether a probe can have a private network with a server in it. */
  @Internal
  public boolean hasStandIn() {
    return prober.hasStandIn();
  }

  /** Whether this system shows which processes a run has left. */
  @Internal
  public boolean seesProcesses() {
    return ProbeRunner.seesProcesses();
  }

  /** Why the tool does not get as far as reading its arguments; empty if it does. */
  public Optional<String> startFailure() {
    return startFailure.get();
  }

  /** Runs a probe, or returns its earlier run. The caller keeps to the safety model. */
  public Run run(Probe probe) {
    return prober.run(probe);
  }

  /** The same for several, in parallel. */
  public List<Run> runAll(Stream<Probe> probes) {
    return prober.runAll(probes.toList());
  }

  /** Runs a probe with its own variables alone, and none from the config's {@code [env]}. */
  public Run runUnconfigured(Probe probe) {
    return prober.runExactly(List.of(probe)).get(0);
  }

  /** What the config says of the tool's own names. */
  @Internal
  public Config.Vocabulary vocabulary() {
    return config.vocabulary();
  }

  /** The config's {@code [env]}. */
  public Map<String, String> configuredEnv() {
    return prober.configuredEnv();
  }

  /** These runs as calls, and then the calls of exploring that tell something about the tool. */
  @Internal
  public Stream<Call> withExplored(Stream<Run> runs) {
    return Stream.concat(runs.map(this::call), explored().telling());
  }

  /** Bad usage, the error scenarios and one failure of each explored command, all in JSON mode. */
  @Internal
  public Stream<Call> failuresInJsonMode() {
    Set<Command> taken = new HashSet<>();
    List<Call> failing =
        explored()
            .telling()
            .filter(
                call ->
                    call.run().failed()
                        && !Complaints.isBadUsage(call.run())
                        && !call.run().err().isBlank())
            .filter(
                call ->
                    !Manner.runsAProgram(call.command())
                        && JsonRuns.usable(call.command()).isPresent()
                        && taken.add(call.command()))
            .toList();
    Stream<Call> switched =
        Futures.each(failing, this::inJsonMode).stream()
            .flatMap(Optional::stream)
            .filter(call -> call.run().failed() && !Complaints.isBadUsage(call.run()));
    return Stream.concat(json.failures().stream().map(this::call), switched);
  }

  private Optional<Call> inJsonMode(Call call) {
    try {
      return Optional.of(call.with(json.inJsonMode(call.trial())));
    } catch (MissingEvidence cutOff) {
      return Optional.empty();
    }
  }

  /** The read-only calls as calls. */
  @Internal
  public Stream<Call> reads() {
    return trials.reads().stream().map(this::call);
  }

  /** Those of them that exit 0. */
  @Internal
  public Stream<Call> goodReads() {
    return trials.goodReads().stream().map(this::call);
  }

  public Run help() {
    return run(Prober.HELP);
  }

  public Run version() {
    return run(Prober.VERSION);
  }

  public Run bare() {
    return run(Probe.of());
  }

  public Run badOption() {
    return run(Probe.of(MADE_UP_OPTION));
  }

  /** A made-up subcommand, where the tool has real ones and the sandbox makes it safe. */
  public Optional<Run> badCommand() {
    boolean wanted = sandboxed() && !top.get().isLeaf();
    return wanted ? Optional.of(run(Probe.of(MADE_UP_COMMAND))) : Optional.empty();
  }

  /** That run where it is bad usage. To a tool that takes a free operand, the word is data. */
  public Optional<Run> badCommandAsUsage() {
    return top.get().takesFreeOperand()
        ? Optional.empty()
        : badCommand().filter(run -> !Deeds.tookTheWordAsData(run));
  }

  /** What the calls have settled about the commands. */
  @Internal
  public Deeds deeds() {
    return new Deeds(this);
  }

  /** The runs that ought to fail: bad usage, then the error scenarios. */
  public List<Run> failures() {
    return Stream.of(
            Stream.of(badOption()),
            badCommandAsUsage().stream(),
            trials.runs(Scenario.Kind.ERROR).stream().map(TrialRun::run))
        .flatMap(runs -> runs)
        .toList();
  }

  /** Help, version, the bare command, the failures, and the calls that read or write. */
  public List<Run> everydayRuns() {
    Stream<Run> work =
        Stream.concat(trials.reads().stream(), trials.runs(Scenario.Kind.WRITE).stream())
            .map(TrialRun::run);
    return Stream.of(Stream.of(help(), version(), bare()), failures().stream(), work)
        .flatMap(runs -> runs)
        .toList();
  }

  /** What a run's output says when it is read as the help of this command. */
  public HelpPage asHelp(Run run, List<String> path) {
    return crawl.parse(run, path);
  }

  /** The top help page. It is missing where the tool shows none. */
  public HelpPage topPage() {
    if (!top.get().hasPage()) {
      throw new MissingEvidence("no help could be read; make `--help` print the usage");
    }
    return top.get().page();
  }

  /** The run that gave the top help page. */
  public Run topPageRun() {
    return top.get().helpRun();
  }

  /** All commands and their help. It is missing where the tool shows none. */
  public CommandTree commands() {
    topPage();
    return commands.get();
  }

  public Trials trials() {
    return trials;
  }

  public JsonRuns json() {
    return json;
  }

  void startHelpAndVersion() {
    prober.startHelpAndVersion();
  }

  Optional<Framework> framework() {
    return framework.get();
  }

  private Optional<String> findStartFailure() {
    Run help = help();
    Optional<String> hidden = Optional.of(help).filter(Run::failed).flatMap(prober::hiddenPathIn);
    if (hidden.isPresent() && !asHelp(help, List.of()).isHelp()) {
      return Optional.of(
          "the sandbox hides "
              + hidden.get()
              + "; if the tool needs it, add it or its folder to `visible` in .anc.toml");
    }
    if (!failsToStart(help)
        || asHelp(help, List.of()).isHelp()
        || !failsToStart(version())
        || !failsToStart(bare())) {
      return Optional.empty();
    }
    return Optional.of(
        Symptoms.crash(help)
            .orElseGet(
                () ->
                    help.message().isBlank()
                        ? help.ending()
                        : Quote.of(
                            help.message().replaceFirst("^bwrap: execvp |^sh: \\d+: exec: ", ""))));
  }

  private static boolean failsToStart(Run run) {
    return run.failed()
        && (run.exitCode() == 126
            || run.exitCode() == 127
            || CANNOT_START.matcher(run.message()).find()
            || Symptoms.crash(run).isPresent());
  }
}
