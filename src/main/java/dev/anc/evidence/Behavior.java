package dev.anc.evidence;

import dev.anc.help.HelpPage;
import dev.anc.probe.Probe;
import dev.anc.target.Scenario;
import dev.anc.text.Lazy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How the tool behaves: the runs that most checks share, and a way to make more. */
public final class Behavior {
  /** What every made-up word has in it. */
  public static final String MADE_UP = "anc-no-such";

  public static final String MADE_UP_OPTION = "--" + MADE_UP + "-option";
  public static final String MADE_UP_COMMAND = MADE_UP + "-command";

  /** What an unverified row tells the user where the sandbox was needed. */
  public static final String NEEDS_SANDBOX =
      "this is safe only in the sandbox; install bubblewrap on Linux";

  private static final Pattern CANNOT_START =
      Pattern.compile(
          "(?m)^bwrap: |^setsid: failed|error while loading shared libraries|bad interpreter|Exec format error"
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

  Behavior(String name, Prober prober, List<Scenario> scenarios, boolean shipsSkill) {
    this.shipsSkill = shipsSkill;
    this.name = name;
    this.prober = prober;
    this.crawl = new HelpCrawl(prober, name);
    this.top = new Lazy<>(crawl::top);
    this.commands = new Lazy<>(() -> crawl.below(top.get()));
    this.trials = new Trials(prober, scenarios, commands);
    this.json = new JsonRuns(prober, trials, commands);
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
    return top.get().takesFreeOperand() ? Optional.empty() : badCommand();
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

  /** Help, version, the bare command, the failures, and the read and write runs. */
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
                            help.message()
                                .replaceFirst("^bwrap: execvp |^sh: \\d+: exec: |^setsid: ", ""))));
  }

  private static boolean failsToStart(Run run) {
    return run.failed()
        && (run.exitCode() == 126
            || run.exitCode() == 127
            || CANNOT_START.matcher(run.message()).find()
            || Symptoms.crash(run).isPresent());
  }
}
