package dev.anc.evidence;

import dev.anc.diagnose.MadeUp;
import dev.anc.help.HelpPage;
import dev.anc.material.Material;
import dev.anc.probe.Probe;
import dev.anc.probe.ProbeRunner;
import dev.anc.target.Config;
import dev.anc.target.Scenario;
import dev.anc.text.Internal;
import dev.anc.text.Lazy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the tool behaves: the runs that most checks share, and a way to make more. */
public final class Behavior {
  /** What every made-up word has in it. */
  public static final String MADE_UP = MadeUp.WORD;

  public static final String MADE_UP_OPTION = MadeUp.OPTION;
  public static final String MADE_UP_COMMAND = MadeUp.COMMAND;

  /** What an unverified row tells the user where the sandbox was needed. */
  public static final String NEEDS_SANDBOX = Harm.NEEDS_SANDBOX;

  private final String name;
  private final Prober prober;
  private final HelpCrawl crawl;
  private final Lazy<Command> top;
  private final Lazy<CommandTree> commands;
  private final Lazy<Optional<String>> startFailure;
  private final Lazy<Optional<Framework>> framework;
  private final Trials trials;
  private final JsonRuns json;
  private final Calls calls;
  private final Reach reach;
  private final Material material;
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
      Material material,
      @Nullable Function<Behavior, Exploration.Source> exploring) {
    this.material = material;
    this.shipsSkill = shipsSkill;
    this.config = config;
    this.name = name;
    this.prober = prober;
    this.scope = scope;
    this.crawl = new HelpCrawl(prober, name, exploring != null, scope.subcommands());
    this.top = new Lazy<>(crawl::top);
    this.commands = new Lazy<>(() -> crawl.below(top.get()));
    this.explored = new Lazy<>(this::explore);
    this.trials = new Trials(prober, config.scenarios(), commands, scope, explored);
    this.json = new JsonRuns(prober, trials, commands);
    this.calls = new Calls(prober, trials, json, top, commands, explored);
    this.startFailure = new Lazy<>(new StartFailure(prober, crawl)::find);
    this.framework = new Lazy<>(() -> Framework.behind(help().text() + badOption().text()));
    this.reach = new Reach(Set.of());
    this.explorer = exploring == null ? null : exploring.apply(this);
  }

  /** The same runs, as one check sees them. */
  private Behavior(Behavior shared, Reach reach) {
    this.name = shared.name;
    this.prober = shared.prober;
    this.crawl = shared.crawl;
    this.top = shared.top;
    this.commands = shared.commands;
    this.startFailure = shared.startFailure;
    this.framework = shared.framework;
    this.trials = shared.trials;
    this.json = shared.json;
    this.calls = shared.calls;
    this.shipsSkill = shared.shipsSkill;
    this.config = shared.config;
    this.scope = shared.scope;
    this.material = shared.material;
    this.explorer = shared.explorer;
    this.explored = shared.explored;
    this.reach = reach;
  }

  Behavior noting(Reach noted) {
    return new Behavior(this, noted);
  }

  /** Where a check notes the commands that it has tried. */
  @Internal
  public Reach reach() {
    return reach;
  }

  Behavior exploring(Function<Behavior, Exploration.Source> source) {
    return new Behavior(name, prober, config, shipsSkill, scope, material, source);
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
      material.begin();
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

  /** The documents and samples of its project. */
  @Internal
  public Material material() {
    return material;
  }

  @Internal
  public Calls calls() {
    return calls;
  }

  /** Whether findings on this command are wanted. Those on the tool itself always are. */
  @Internal
  public boolean judges(Command command) {
    return command.isRoot() || scope.selects(command.path());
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

  /** Why it has none, in words for a user. */
  @Internal
  public Optional<String> whyNoStandIn() {
    return prober.whyNoStandIn();
  }

  /** Why it cannot be seen what the tool looks for; empty if it can. */
  @Internal
  public Optional<String> whyNoTracing() {
    return prober.whyNoTracing();
  }

  /** The words that the tool's framework offers as the next one of this call. */
  @Internal
  public List<String> completions(Probe call) {
    try {
      return crawl.informant().next(call);
    } catch (MissingEvidence cutOff) {
      return List.of();
    }
  }

  /** A request that several of these calls can do without is from now on no call's own. */
  @Internal
  public void learnSideRequests(List<Run> offline) {
    prober.learnSideRequests(offline);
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
        : badCommand().filter(run -> !run.diagnosis().tookAsData(MADE_UP));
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
}
