package dev.anc.evidence;

import dev.anc.diagnose.Sign;
import dev.anc.material.Material;
import dev.anc.material.service.Service;
import dev.anc.probe.Deadline;
import dev.anc.probe.Isolation;
import dev.anc.probe.ProbeRunner;
import dev.anc.probe.ProbeSettings;
import dev.anc.probe.Program;
import dev.anc.source.Fact;
import dev.anc.source.Site;
import dev.anc.source.SourceReader;
import dev.anc.target.Config;
import dev.anc.target.Executable;
import dev.anc.target.Project;
import dev.anc.target.Target;
import dev.anc.text.Futures;
import dev.anc.text.Internal;
import dev.anc.text.Lazy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All that a check may know about a target. Nothing is gathered before it is asked for. */
public final class Evidence implements AutoCloseable {
  private final Target target;
  private final Lazy<Sources> sources;
  private final @Nullable Runner runner;
  private final @Nullable Behavior behavior;

  private Evidence(
      Target target, Lazy<Sources> sources, @Nullable Runner runner, @Nullable Behavior behavior) {
    this.target = target;
    this.sources = sources;
    this.runner = runner;
    this.behavior = behavior;
  }

  /** Evidence for which no process is started. */
  public static Evidence withoutRunning(Target target, boolean includeTests) {
    Supplier<Sources> read =
        () ->
            new Sources(
                SourceReader.read(projectOf(target), includeTests), projectOf(target).entryFiles());
    return new Evidence(target, new Lazy<>(read), null, null);
  }

  /** The same with runs of the target's executable, if it has one. */
  public Evidence withRuns(ProbeSettings settings, Duration probeTimeout, Duration timeout) {
    return withRuns(settings, probeTimeout, Deadline.after(timeout), target.config().explore());
  }

  /** The same for the commands of this scope. */
  @Internal
  public Evidence withRuns(
      ProbeSettings settings, Duration probeTimeout, Deadline deadline, Config.Explore scope) {
    Executable executable = target.executable();
    if (executable == null) {
      return this;
    }
    List<Path> visible = new ArrayList<>(List.of(target.location()));
    if (target.config().file() != null) {
      visible.add(target.config().file());
    }
    if (scope.enabled() && settings.isolation() != Isolation.SCRATCH) {
      // A large project is listed while the sandbox is set up.
      // A failure comes again to whoever asks for the files.
      var unused = target.repository().map(project -> Futures.begin("files", project::files));
    }
    String home = settings.callerEnv().getOrDefault("HOME", System.getProperty("user.home"));
    Service service = new Service(target.config(), target.repository());
    Optional<Program.Mock> mock = service.mock(settings.isolation());
    mock.ifPresent(own -> visible.add(own.folder()));
    Program program =
        new Program(
            executable.command(),
            visible,
            target.config().namedPaths(home),
            service.answers(),
            mock.orElse(null));
    return withRuns(
        new Processes(ProbeRunner.open(program, settings, deadline), service),
        executable,
        probeTimeout,
        scope,
        service);
  }

  /** The same with the runs of this runner, which is closed with it. */
  @Internal
  public Evidence withRuns(
      Runner started, Executable executable, Duration probeTimeout, Config.Explore scope) {
    return withRuns(
        started, executable, probeTimeout, scope, new Service(Config.NONE, Optional.empty()));
  }

  private Evidence withRuns(
      Runner started,
      Executable executable,
      Duration probeTimeout,
      Config.Explore scope,
      Service service) {
    Prober prober = new Prober(started, executable, target.config().env(), probeTimeout);
    boolean shipsSkill =
        target
            .project()
            .filter(project -> Files.isRegularFile(project.root().resolve("SKILL.md")))
            .isPresent();
    return new Evidence(
        target,
        sources,
        started,
        new Behavior(
            target.name(),
            prober,
            target.config(),
            shipsSkill,
            scope,
            new Material(executable, target.repository(), service),
            null));
  }

  /**
   * The same with every command called; empty where that would not be safe. It shares its runs with
   * this evidence, and is closed with it.
   */
  @Internal
  public Optional<Evidence> exploring(Function<Behavior, Exploration.Source> explorer) {
    return Optional.ofNullable(behavior)
        .filter(Behavior::sandboxed)
        .map(quick -> new Evidence(target, sources, runner, quick.exploring(explorer)));
  }

  /** The same for one check, which notes there the commands that it tries. */
  @Internal
  public Evidence noting(Reach reach) {
    return behavior == null ? this : new Evidence(target, sources, runner, behavior.noting(reach));
  }

  /** Gives every command its first call, before any gets a second. */
  @Internal
  public void beginExploring() {
    try {
      behavior().beginExploring();
    } catch (MissingEvidence ignored) {
      // Each check that needs the calls will say why there are none.
    }
  }

  /** The calls of every command, as far as some check has asked for them. */
  @Internal
  public Exploration explored() {
    return Optional.ofNullable(behavior).flatMap(Behavior::exploredSoFar).orElse(Exploration.NONE);
  }

  /** Whether some probe was left out because the time for all of them was used up. */
  @Internal
  public boolean ranOutOfTime() {
    return runner != null && runner.ranOutOfTime();
  }

  /** Starts the runs that every audit needs, so that they go on while the checks start. */
  public void prepareAudit() {
    if (behavior != null) {
      behavior.startHelpAndVersion();
    }
  }

  /** How the tool behaves. It is missing where there is no executable. */
  public Behavior behavior() {
    if (behavior == null) {
      throw new MissingEvidence(target.whyNoExecutable());
    }
    // A script that runs from source has no build whose absence would tell that it is not ready.
    boolean isFromManifest = target.project().isPresent() && target.config().command().isEmpty();
    if (isFromManifest
        && behavior.startFailure().isPresent()
        && behavior.help().diagnosis().shows(Sign.NOT_INSTALLED)) {
      throw new MissingEvidence(
          "install the project's dependencies (`pip install .` in a .venv, or `npm install`); it cannot start: "
              + behavior.startFailure().orElseThrow());
    }
    if (behavior.help().failed()
        && behavior.help().err().contains(UnsupportedClassVersionError.class.getSimpleName())) {
      throw new MissingEvidence(
          "the tool was built for a newer Java than the one that ran it; point JAVA_HOME at that version");
    }
    return behavior;
  }

  /** The same, and missing as well where the tool cannot start. */
  public Behavior startedBehavior() {
    if (behavior().startFailure().isPresent()) {
      throw new MissingEvidence("the tool cannot start; see p3-help");
    }
    return behavior();
  }

  /** The commands in the tool's help; empty where it cannot be run, or shows none. */
  @Internal
  public Optional<CommandTree> help() {
    try {
      return Optional.of(startedBehavior().commands());
    } catch (MissingEvidence none) {
      return Optional.empty();
    }
  }

  /** The ANID fixtures of the project, or those beside an executable's config. */
  public Fixtures fixtures() {
    Config config = target.config();
    return new Fixtures(
        target.project().map(Project::root).orElse(config.file() == null ? null : config.folder()));
  }

  /** The facts in the project's source. */
  public Sources sources() {
    return sources.get();
  }

  /**
   * The source files that were left out, each with the cause; none if no check asked for source.
   */
  public List<String> unreadSources() {
    return sources.ifKnown().map(Sources::unread).orElse(List.of());
  }

  /** The documents that were passed over, each with the cause; none if nothing asked for them. */
  @Internal
  public List<String> unreadDocuments() {
    return behavior == null ? List.of() : behavior.material().notes();
  }

  /**
   * Where the source declares this command, or else the tool; empty if no check asked for source.
   */
  @Internal
  public Optional<Site> declaration(List<String> path) {
    return sources
        .ifKnown()
        .flatMap(
            read ->
                read.commands()
                    .siteOf(path)
                    .or(() -> read.commands().siteOf(List.of()))
                    .or(
                        () ->
                            read.all(Fact.EntryPoint.class).stream().map(Fact::site).findFirst()));
  }

  public ProjectFiles project() {
    return new ProjectFiles(projectOf(target));
  }

  /** The level that probes run at; empty where none runs. */
  public Optional<Isolation> isolation() {
    return Optional.ofNullable(runner).map(Runner::isolation);
  }

  /** Whether some probe has had the host's network. */
  @Internal
  public boolean hadHostNetwork() {
    return runner != null && runner.sharedNetwork();
  }

  /** The first line of a successful {@code --version}. */
  public Optional<String> printedVersion() {
    try {
      return Optional.of(behavior().version())
          .filter(Run::succeeded)
          .map(run -> Quote.line(run.text()))
          .filter(line -> !line.isEmpty());
    } catch (MissingEvidence none) {
      return Optional.empty();
    }
  }

  /** The argument parser that the tool is built on, as its runs or its source show. */
  public Optional<Framework> framework(boolean fromSource) {
    try {
      return fromSource ? Framework.in(sources()) : behavior().framework();
    } catch (MissingEvidence none) {
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    if (runner != null) {
      runner.close();
    }
  }

  private static Project projectOf(Target target) {
    return target
        .project()
        .orElseThrow(() -> new MissingEvidence("this needs the project's directory as the target"));
  }
}
