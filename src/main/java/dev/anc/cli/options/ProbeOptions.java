package dev.anc.cli.options;

import dev.anc.audit.Probing;
import dev.anc.explore.Explorer;
import dev.anc.probe.Confinement;
import dev.anc.probe.Isolation;
import dev.anc.probe.ProbeEnvironment;
import dev.anc.probe.ProbeSettings;
import dev.anc.probe.Sandbox;
import dev.anc.target.Config;
import dev.anc.text.InputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How probes are run. */
public final class ProbeOptions {
  /** The isolation that the user asks for. */
  public enum Level {
    AUTO,
    SANDBOX,
    LANDLOCK,
    SCRATCH
  }

  /** One level lets anc be audited with scenarios that audit something else. */
  private static final int MAX_DEPTH = 1;

  @Option(
      names = "--isolation",
      paramLabel = "LEVEL",
      converter = Levels.class,
      completionCandidates = Levels.class,
      description =
          "How the tool is kept from your machine, one of: ${COMPLETION-CANDIDATES}. Default: auto.")
  public Level level = Level.AUTO;

  @Option(
      names = "--probe-timeout",
      paramLabel = "TIME",
      converter = Converters.Time.class,
      description =
          "Time for one start of the tool; one that starts slowly gets more. Default: 5s.")
  Duration probeTimeout = Duration.ofSeconds(5);

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      converter = Converters.Time.class,
      description =
          "Time for the whole audit of a tool. Default: 5m, and more for many commands or a slow start.")
  @Nullable Duration timeout;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      converter = Converters.Jobs.class,
      description =
          "How many copies of the tool may run at once. Default: one more than there are processors.")
  public int jobs = Runtime.getRuntime().availableProcessors() + 1;

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "Write a JSON line for each process started.")
  public @Nullable Path trace;

  @Option(names = "--no-progress", description = "Show no progress on a terminal.")
  public boolean noProgress;

  /** Settles the isolation, with a trial start of each containment that is wanted. */
  public ProbeSettings settings(Invocation invocation, ProbeSettings.Listener listener) {
    Map<String, String> env = invocation.console().env();
    if (ProbeEnvironment.depth(env) > MAX_DEPTH) {
      throw new InputException(
          InputException.Kind.ENVIRONMENT,
          "this anc is being audited by one that is itself being audited, so it starts nothing",
          "Remove the scenario that audits its own project, or give it --source.");
    }
    return new ProbeSettings(isolation(invocation), jobs, env, listener);
  }

  public Probing probing(ProbeSettings settings, Config.Explore scope, Explorer.Listener listener) {
    return new Probing(settings, probeTimeout, timeout, scope, listener, Map.of());
  }

  /** The sandbox, unless only the next level has a stand-in server. */
  private Isolation withAServer(Invocation invocation) {
    Map<String, String> env = invocation.console().env();
    Optional<String> lack = Sandbox.serverObstacle(env);
    if (lack.isEmpty()) {
      return Isolation.SANDBOX;
    }
    if (level == Level.AUTO
        && Confinement.obstacle(env).or(() -> Confinement.serverObstacle(env)).isEmpty()) {
      invocation.note(lack.get() + "; using landlock isolation");
      return Isolation.LANDLOCK;
    }
    invocation.note(lack.get() + "; commands that need a server stay unverified");
    return Isolation.SANDBOX;
  }

  private Isolation isolation(Invocation invocation) {
    if (level == Level.SCRATCH) {
      return Isolation.SCRATCH;
    }
    Map<String, String> env = invocation.console().env();
    List<String> obstacles = new ArrayList<>();
    if (level != Level.LANDLOCK) {
      Optional<String> obstacle = Sandbox.obstacle(env);
      if (obstacle.isEmpty()) {
        return withAServer(invocation);
      }
      obstacles.add(obstacle.get());
    }
    if (level != Level.SANDBOX) {
      Optional<String> obstacle = Confinement.obstacle(env);
      if (obstacle.isEmpty()) {
        obstacles.forEach(why -> invocation.note(why + "; using landlock isolation"));
        return Isolation.LANDLOCK;
      }
      obstacles.add(obstacle.get());
    }
    String missing = String.join(", and ", obstacles);
    if (level != Level.AUTO) {
      throw new InputException(
          InputException.Kind.ENVIRONMENT,
          "there is no sandbox: " + missing,
          "Use Linux with kernel 6.12 or later, or install bubblewrap and allow user namespaces, or use --isolation scratch for a tool that you trust.");
    }
    invocation.note(missing + "; using scratch isolation, which calls few commands");
    return Isolation.SCRATCH;
  }

  static final class Levels extends Choices<ProbeOptions.Level> {
    Levels() {
      super(List.of(ProbeOptions.Level.values()));
    }
  }
}
