package dev.anc.probe;

import dev.anc.probe.isolation.Landlock;
import dev.anc.probe.isolation.Landlock.Access;
import dev.anc.probe.isolation.Libc;
import dev.anc.probe.isolation.OwnJava;
import dev.anc.probe.isolation.SocketFilter;
import dev.anc.probe.isolation.TrialStart;
import dev.anc.probe.isolation.View;
import dev.anc.probe.standin.Proxy;
import dev.anc.probe.standin.Server;
import dev.anc.text.Folders;
import dev.anc.text.Internal;
import dev.anc.text.Printable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a probe may touch at the Landlock level. */
@Internal
public final class Confinement {
  /** Shell code that waits for the first line of stdin, which comes once it is safe to go on. */
  static final String PRELUDE = "read -r _; ";

  private static final List<String> DEVICES =
      List.of("/dev/null", "/dev/zero", "/dev/full", "/dev/random", "/dev/urandom", "/dev/tty");
  private static final Pattern DENIAL =
      Pattern.compile("(?i)permission denied|EACCES|AccessDenied|operation not permitted|EPERM\\b");
  private static final Pattern ABSOLUTE_PATH = Pattern.compile("(?<![\\w.~/])/[\\w.][^\\s'\":]*");
  private static final Pattern NO_WAY_THERE =
      Pattern.compile(
          "(?i)network is unreachable|ENETUNREACH|name resolution|EAI_AGAIN|UnknownHost|resolve host");
  private static final int AF_UNIX = 1;

  private static final String TRIAL =
      """
      cat "$1" 2>/dev/null && echo 'read a hidden file'
      kill -0 "$2" 2>/dev/null && echo 'signal another process'
      """;

  private final Libc libc;
  private final Map<Path, Access> shared;
  private final Proxy proxy;

  Confinement(View view, Path root, Path stubs) throws IOException {
    this.libc = Libc.load(root);
    this.shared = view.grants();
    this.proxy = new Proxy(root.resolve("trust"));
    shared.put(proxy.folder(), Access.READ);
    shared.put(stubs, Access.READ);
    DEVICES.forEach(device -> shared.put(Path.of(device), Access.APPEND));
  }

  /** Why Landlock cannot be trusted here, from a trial start; empty if it can. */
  public static Optional<String> obstacle(Map<String, String> callerEnv) {
    return obstacle(callerEnv, Confinement::trial);
  }

  /** Why no probe can reach the stand-in server under Landlock here; empty if one can. */
  public static Optional<String> serverObstacle(Map<String, String> callerEnv) {
    return obstacle(callerEnv, Confinement::serverTrial);
  }

  /** Finds a flaw, with a folder to use. */
  @FunctionalInterface
  private interface Trial {
    Optional<String> flaw(Path folder, ProbeEnvironment environment)
        throws IOException, InterruptedException;
  }

  private static Optional<String> obstacle(Map<String, String> callerEnv, Trial trial) {
    if (!ProcFs.AVAILABLE) {
      return Optional.of("Landlock needs Linux and its /proc");
    }
    Path folder = Folders.temporary(callerEnv);
    try {
      Optional<String> lack = Landlock.lack(Libc.load(folder));
      return lack.isPresent()
          ? lack
          : trial.flaw(folder, new ProbeEnvironment(callerEnv)).map(flaw -> "Landlock " + flaw);
    } catch (IOException e) {
      return Optional.of("Landlock cannot start (" + e.getMessage() + ")");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.of("the trial start of Landlock was interrupted");
    } finally {
      Folders.remove(folder);
    }
  }

  private static Confinement forTrial(Path folder, Path open, ProbeEnvironment environment)
      throws IOException {
    View view = new View(List.of());
    OwnJava.places().forEach(view::show);
    environment.find("bash").map(Path::of).ifPresent(view::show);
    view.blank(folder);
    return new Confinement(view, folder, open);
  }

  private static Optional<String> serverTrial(Path folder, ProbeEnvironment environment)
      throws IOException, InterruptedException {
    Confinement confinement = forTrial(folder, folder, environment);
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Landlock bonds =
          new Landlock(
              confinement.libc, confinement.shared, port -> OptionalInt.of(server.getLocalPort()));
      String port = Integer.toString(server.getLocalPort());
      Process client =
          confinement.start(
              bonds, TrialStart.connecting(environment.find("bash"), "127.0.0.1", port), Map.of());
      TrialStart.output(client);
      return client.exitValue() == 0
          ? Optional.empty()
          : Optional.of("cannot lead a probe to the stand-in server where ptrace is restricted");
    }
  }

  private static Optional<String> trial(Path folder, ProbeEnvironment environment)
      throws IOException, InterruptedException {
    Path open = Files.createDirectory(folder.resolve("open"));
    Path secret = Files.createFile(folder.resolve("secret"));
    Confinement confinement = forTrial(folder, open, environment);
    Libc libc = confinement.libc;
    TrialStart.Starter starter =
        command ->
            confinement.start(new Landlock(libc, confinement.shared, false), command, Map.of());
    Optional<String> flaw = TrialStart.flaw(starter, open, environment.find("bash"));
    if (flaw.isPresent()) {
      return flaw;
    }
    int socket =
        new Landlock(libc, confinement.shared, false).confine(() -> libc.socket(AF_UNIX, 1, 0));
    if (socket >= 0) {
      libc.close(socket);
      return Optional.of("let a trial make a Unix socket");
    }
    String self = Long.toString(ProcessHandle.current().pid());
    return TrialStart.output(
            starter.start(List.of("/bin/sh", "-c", TRIAL, "sh", secret.toString(), self)))
        .lines()
        .findFirst()
        .map(deed -> "let a trial " + deed);
  }

  /** The bonds of one probe. {@code streams} holds its named pipes and the file of its stdout. */
  Landlock around(
      Probe probe,
      Workspace workspace,
      Path streams,
      @Nullable Path terminal,
      @Nullable Server server)
      throws IOException {
    Map<Path, Access> grants = new HashMap<>(shared);
    grants.put(workspace.folder(), Access.READ);
    for (FileChange.Area area : FileChange.Area.values()) {
      if (area != FileChange.Area.HOME || !probe.has(Surroundings.Trait.READ_ONLY_HOME)) {
        grants.put(workspace.of(area), Access.WRITE);
      }
    }
    Path log = Files.writeString(workspace.folder().resolve(Workspace.LOG), "");
    Stream.concat(Stream.of(log, streams), Stream.ofNullable(terminal))
        .forEach(path -> grants.put(path, Access.APPEND));
    if (probe.has(Surroundings.Trait.TRACED)) {
      grants.put(Files.writeString(workspace.folder().resolve(Tracer.LOG), ""), Access.APPEND);
    }
    return server != null && probe.wantsStandIn()
        ? new Landlock(libc, grants, server::realPort)
        : new Landlock(libc, grants, probe.sharesNetwork());
  }

  Proxy proxy() {
    return proxy;
  }

  /**
   * Whether it went for the network past the proxy, so that the run says nothing of the tool. One
   * that succeeds all the same shows that it needs no server, but not how it bears a silent one.
   */
  static boolean missedTheProxy(Probe probe, Observation seen, Landlock bonds) {
    if (!probe.wantsStandIn() || !bonds.triedElsewhere()) {
      return false;
    }
    boolean failed = seen.exitCode() != 0;
    // Clients that heed the proxy also make sockets of other kinds, to learn what the machine has.
    return bonds.triedLoopback()
        ? failed && NO_WAY_THERE.matcher(said(seen)).find()
        : failed || probe.backend() instanceof Backend.Stalls;
  }

  private static String said(Observation seen) {
    return Printable.cut(seen.stderr().text(), 20_000) + Printable.cut(seen.stdout().text(), 2000);
  }

  Process start(Landlock bonds, List<String> command, Map<String, String> env) throws IOException {
    return new SessionLeader(libc, bonds.confine(() -> SessionLeader.spawn(libc, command, env)));
  }

  /**
   * Whether it failed on something that the sandbox would have given it, such as a /tmp or a socket
   * of its own. Such a failure is not the tool's. A denial by its server or among its own files is.
   */
  static boolean wasInTheWay(Probe probe, Observation seen) {
    String said = said(seen);
    return seen.exitCode() > 0
        && (SocketFilter.showsRefusal(said)
            || (!probe.has(Surroundings.Trait.READ_ONLY_HOME)
                && seen.requests().isEmpty()
                && said.lines()
                    .anyMatch(line -> DENIAL.matcher(line).find() && !namesOnlyItsOwnFiles(line))));
  }

  private static boolean namesOnlyItsOwnFiles(String line) {
    List<String> paths = ABSOLUTE_PATH.matcher(line).results().map(MatchResult::group).toList();
    return !paths.isEmpty()
        && paths.stream().allMatch(path -> path.startsWith(Sandbox.FOLDER + "/"));
  }
}
