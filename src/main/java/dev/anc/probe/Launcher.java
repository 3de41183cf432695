package dev.anc.probe;

import dev.anc.probe.isolation.Libc;
import dev.anc.probe.isolation.View;
import dev.anc.probe.service.Conversation;
import dev.anc.probe.service.KnownAnswers;
import dev.anc.probe.service.Records;
import dev.anc.probe.service.Responder;
import dev.anc.probe.standin.BackendServer;
import dev.anc.probe.standin.Server;
import dev.anc.probe.standin.Trust;
import dev.anc.text.ShellWords;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Builds the command line and environment that start a program at one level of isolation. */
final class Launcher {
  private static final String JAVA_OPTIONS = "JAVA_TOOL_OPTIONS";

  /** What a JVM says of the options that anc gave it. The tool is not to be blamed for that. */
  private static final Pattern JAVA_NOTICE =
      Pattern.compile("Picked up " + JAVA_OPTIONS + ": -D(?:javax\\.net|user\\.home)[^\\n]*\\n");

  /** The same for Node, when it is told to heed the proxy. */
  private static final Pattern NODE_NOTICE =
      Pattern.compile(
          "\\(node:\\d+\\) \\[UNDICI-EHPA][^\\n]*\\n(?:\\(Use `[^\\n]*--trace-warnings[^\\n]*\\n)?");

  private final Isolation isolation;
  private final Program program;
  private final ProbeEnvironment environment;
  private final Path stubs;
  private final @Nullable Sandbox sandbox;
  private final @Nullable Confinement confinement;
  private final @Nullable View view;
  private final Path root;
  private final String firstWord;
  private final Optional<String> nodeModules;

  Launcher(Program program, ProbeSettings settings, Path root) throws IOException {
    this.isolation = settings.isolation();
    this.program = program;
    this.environment = new ProbeEnvironment(settings.callerEnv());
    this.stubs = root.resolve("stubs");
    Stubs.install(stubs);
    String home = settings.callerEnv().getOrDefault("HOME", System.getProperty("user.home"));
    this.root = root;
    this.nodeModules = nodeModules(program);
    this.view =
        isolation == Isolation.SCRATCH ? null : ProgramView.of(program, environment, home, root);
    this.sandbox =
        view != null && isolation == Isolation.SANDBOX
            ? new Sandbox(environment, view, root, stubs)
            : null;
    this.confinement =
        view != null && isolation == Isolation.LANDLOCK ? new Confinement(view, root, stubs) : null;
    // Many tools print the name that they were started by, so it is the one that a user would type.
    String path = program.command().get(0);
    String name = new File(path).getName();
    this.firstWord =
        !Stubs.shadows(name) && environment.find(name).equals(Optional.of(path)) ? name : path;
  }

  Isolation isolation() {
    return isolation;
  }

  /** The program's own words, with each argument as {@code placed} makes it. */
  List<String> argv(Probe probe, UnaryOperator<String> placed) {
    if (probe.has(Surroundings.Trait.SHELL_LINE)) {
      return List.of("/bin/sh", "-c", placed.apply(probe.args().get(0)));
    }
    List<String> own = words(probe.args().stream().map(placed).toList());
    List<String> second = probe.surroundings().alongside().stream().map(placed).toList();
    return second.isEmpty()
        ? own
        : List.of(
            "/bin/sh",
            "-c",
            ShellWords.join(words(second))
                + " & "
                + ShellWords.join(own)
                + "; code=$?; wait $! && exit $code");
  }

  private List<String> words(List<String> args) {
    List<String> words = new ArrayList<>(program.command());
    words.set(0, firstWord);
    words.addAll(args);
    return words;
  }

  /** A tool may start itself or its helpers by name, from an environment that is not active. */
  private Optional<String> installedBeside() {
    return Optional.ofNullable(Path.of(program.command().get(0)).getParent())
        .filter(
            folder ->
                folder.isAbsolute()
                    && (folder.endsWith("bin") || folder.endsWith(".bin"))
                    && !environment.searchPath().contains(folder))
        .map(Path::toString);
  }

  /** The config of a Node tool often imports the tool, which a real project has installed. */
  private static Optional<String> nodeModules(Program program) {
    String mark = "/node_modules/";
    return program.command().stream()
        .filter(word -> word.startsWith("/"))
        .map(word -> View.real(Path.of(word)).toString())
        .filter(path -> path.contains(mark))
        .map(path -> path.substring(0, path.lastIndexOf(mark) + mark.length() - 1))
        .reduce((interpreter, script) -> script);
  }

  Optional<String> strace() {
    return environment.find(Tracer.PROGRAM);
  }

  boolean answers(Probe probe) {
    return probe.has(Surroundings.Trait.ANSWERED)
        && isolation != Isolation.SCRATCH
        && probe.stdin() == Probe.Stdin.TERMINAL
        && probe.stdout() == Probe.Stdout.TERMINAL;
  }

  Optional<Sandbox> sandbox() {
    return Optional.ofNullable(sandbox);
  }

  Optional<Confinement> confinement() {
    return Optional.ofNullable(confinement);
  }

  /** Empty where nothing is hidden. */
  Optional<View> view() {
    return Optional.ofNullable(view);
  }

  /** What the probe's server is to say; null if it asks for none. */
  @Nullable Conversation conversation(Probe probe, Records records, @Nullable Responder mock) {
    Backend backend = probe.backend();
    KnownAnswers known = mock == null ? program.answers() : program.answers().withMock(mock);
    return backend == null ? null : new Conversation(backend, known, records);
  }

  /** The user's mock, if the probe is to have a service and can be given that. */
  Optional<Program.Mock> mock(Probe probe) {
    return Optional.ofNullable(program.mock())
        .filter(
            mock ->
                sandbox != null
                    && probe.wantsStandIn()
                    && probe.backend() instanceof Backend.Service);
  }

  /** At the scratch level no network is private. */
  Server server(Probe probe, Conversation conversation, Set<Integer> otherPorts)
      throws IOException, InterruptedException {
    if (probe.wantsStandIn() && sandbox != null) {
      return sandbox.standIn().open(conversation, otherPorts);
    }
    return probe.wantsStandIn() && confinement != null
        ? confinement.proxy().open(conversation, otherPorts)
        : new BackendServer(conversation);
  }

  boolean hasStandIn(Probe probe) {
    return isolation != Isolation.SCRATCH && probe.wantsStandIn();
  }

  private String trustFolder() {
    return confinement == null ? Trust.FOLDER : confinement.proxy().folder().toString();
  }

  /** Starts it in a session of its own, unless bubblewrap will make that. */
  Process start(Probe probe, List<String> command, Map<String, String> env) throws IOException {
    if (sandbox != null && probe.stdin() != Probe.Stdin.TERMINAL) {
      ProcessBuilder builder = new ProcessBuilder(command);
      builder.environment().clear();
      builder.environment().putAll(env);
      return builder.start();
    }
    Libc libc = Libc.load(root);
    return new SessionLeader(libc, SessionLeader.spawn(libc, command, env));
  }

  /** The probe's variables. */
  Map<String, String> environment(Probe probe, Path folder, Map<String, String> own) {
    Map<String, String> env = new HashMap<>();
    env.putAll(
        sandbox == null
            ? environment.of(folder.toString(), stubs.toString())
            : environment.of(Sandbox.FOLDER, Sandbox.STUBS));
    installedBeside().ifPresent(bin -> env.merge("PATH", bin, (path, last) -> path + ":" + last));
    nodeModules.ifPresent(modules -> env.putIfAbsent("NODE_PATH", modules));
    env.put("COLUMNS", Integer.toString(probe.columns()));
    if (answers(probe)) {
      env.put(Stubs.TEXT_VARIABLE, Answers.TEXT);
    }
    List<String> javaOptions = new ArrayList<>();
    if (hasStandIn(probe)) {
      env.putAll(Trust.variables(trustFolder()));
      javaOptions.add(Trust.javaOption(trustFolder()));
      if (confinement != null) {
        env.putAll(confinement.proxy().variables());
        javaOptions.addAll(confinement.proxy().javaOptions());
      }
    }
    env.putAll(own);
    // The JVM does not look at HOME, but at the user database, which only the sandbox replaces.
    if (own.containsKey("HOME")
        || confinement != null
        || (sandbox == null && probe.surroundings().home() != null)) {
      javaOptions.add("-Duser.home=\"" + env.get("HOME") + "\"");
    }
    if (confinement != null) {
      javaOptions.add("-Djava.io.tmpdir=\"" + env.get("TMPDIR") + "\"");
    }
    if (!javaOptions.isEmpty()) {
      Optional.ofNullable(own.get(JAVA_OPTIONS)).ifPresent(javaOptions::add);
      env.put(JAVA_OPTIONS, String.join(" ", javaOptions));
    }
    return env;
  }

  /** Gives the folders the same names in the output of every probe, at every level. */
  String normalise(String printed, Path folder) {
    String output =
        printed.contains(JAVA_OPTIONS) ? JAVA_NOTICE.matcher(printed).replaceAll("") : printed;
    return sandbox != null
        ? output
        : NODE_NOTICE
            .matcher(output)
            .replaceAll("")
            .replace(folder.toString(), Sandbox.FOLDER)
            .replace(stubs.toString(), Sandbox.STUBS)
            .replace(trustFolder(), Trust.FOLDER);
  }
}
