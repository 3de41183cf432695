package dev.anc.probe;

import dev.anc.probe.isolation.HostPipes;
import dev.anc.probe.isolation.HostSockets;
import dev.anc.probe.isolation.SocketFilter;
import dev.anc.probe.isolation.TrialStart;
import dev.anc.probe.isolation.View;
import dev.anc.probe.standin.StandIn;
import dev.anc.probe.standin.Trust;
import dev.anc.text.Folders;
import dev.anc.text.Internal;
import dev.anc.text.ShellWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The bubblewrap command line around a probe. */
public final class Sandbox {
  /** Where a sandboxed probe sees its own folder. */
  @Internal public static final String FOLDER = "/tmp/.anc-probe";

  static final String STUBS = "/tmp/.anc-stubs";

  private static final List<String> BASE =
      List.of(
          "--ro-bind",
          "/",
          "/",
          "--dev",
          "/dev",
          "--proc",
          "/proc",
          "--unshare-all",
          "--cap-drop",
          "ALL",
          "--seccomp",
          "9");

  private final String bwrap;
  private final Path root;

  private final HostSockets hostSockets;
  private final HostPipes hostPipes;
  private final StandIn standIn;
  private final List<Path> ownBundles;
  private final List<String> mounts = new ArrayList<>();

  Sandbox(ProbeEnvironment environment, View view, Path root, Path stubs) throws IOException {
    this.bwrap = environment.find("bwrap").orElse("bwrap");
    this.root = root;

    this.hostSockets = new HostSockets(view);
    this.ownBundles = Trust.bundlesIn(view.ownPlaces()).stream().filter(view::shows).toList();
    this.hostPipes = new HostPipes(view);
    this.standIn = new StandIn(bwrap, environment.find("nsenter"), root.resolve("trust"));

    mounts.addAll(view.mounts(Files.createFile(root.resolve("empty"))));
    // The JVM, ssh and others take the home from the user database, whatever HOME says.
    Path passwd = root.resolve("passwd");
    Object uid = Files.getAttribute(root, "unix:uid");
    Object gid = Files.getAttribute(root, "unix:gid");
    Files.writeString(
        passwd,
        ProbeEnvironment.USER + ":x:" + uid + ":" + gid + "::" + FOLDER + "/home:/bin/sh\n");
    if (Files.isRegularFile(Path.of("/etc/passwd"), LinkOption.NOFOLLOW_LINKS)) {
      mounts.addAll(List.of("--ro-bind", passwd.toString(), "/etc/passwd"));
    }
    mounts.addAll(List.of("--ro-bind", stubs.toString(), STUBS));
    Files.write(filter(root, false), SocketFilter.program(false));
    Files.write(filter(root, true), SocketFilter.program(true));
  }

  /** Why bubblewrap cannot be trusted here, from a trial start; empty if it can. */
  public static Optional<String> obstacle(Map<String, String> callerEnv) {
    ProbeEnvironment environment = new ProbeEnvironment(callerEnv);
    Optional<String> bwrap = environment.find("bwrap");
    if (bwrap.isEmpty()) {
      return Optional.of("bubblewrap (bwrap) is not installed");
    }
    if (!SocketFilter.fitsThisProcessor()) {
      return Optional.of("anc cannot filter sockets on " + System.getProperty("os.arch"));
    }
    Path folder = Folders.temporary(callerEnv);
    try {
      Path filter = Files.write(filter(folder, false), SocketFilter.program(false));
      List<String> wrapper =
          new ArrayList<>(
              List.of("/bin/sh", "-c", opening(filter) + "exec \"$@\"", "sh", bwrap.get()));
      wrapper.addAll(BASE);
      wrapper.addAll(List.of("--new-session", "--die-with-parent", "--"));
      return TrialStart.flaw(
              trial ->
                  new ProcessBuilder(Stream.concat(wrapper.stream(), trial.stream()).toList())
                      .start(),
              folder,
              environment.find("bash"))
          .map(flaw -> "bubblewrap " + flaw);
    } catch (IOException e) {
      return Optional.of("bubblewrap cannot start (" + e.getMessage() + ")");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.of("the trial start of bubblewrap was interrupted");
    } finally {
      Folders.remove(folder);
    }
  }

  /** Why the stand-in server cannot start under bubblewrap, from a trial; empty if it can. */
  @Internal
  public static Optional<String> serverObstacle(Map<String, String> callerEnv) {
    ProbeEnvironment environment = new ProbeEnvironment(callerEnv);
    return StandIn.obstacle(environment.find("bwrap").orElse("bwrap"), environment.find("nsenter"));
  }

  /** Shell code that must run before {@link #around}. */
  String prelude(boolean ownSockets) {
    return opening(filter(root, ownSockets));
  }

  private static String opening(Path filter) {
    return "exec 9<" + ShellWords.quote(filter.toString()) + "; ";
  }

  private static Path filter(Path folder, boolean ownSockets) {
    return folder.resolve(ownSockets ? "own-sockets.bpf" : "no-sockets.bpf");
  }

  /**
   * Whether every socket of the host is known, so that a probe may have Unix sockets of its own.
   */
  boolean canAllowOwnSockets() {
    return hostSockets.all().isPresent();
  }

  /** Whether the probe did not start, because a named pipe went away as it was being covered. */
  boolean lostAPipe(Observation seen) {
    return seen.exitCode() > 0
        && Stream.of(seen.stderr(), seen.stdout())
            .map(Output::text)
            .anyMatch(hostPipes::oneWentAway);
  }

  /** The words that go before the program's own. */
  List<String> around(Probe probe, Path folder, boolean ownSockets) {
    List<String> words = new ArrayList<>(List.of(bwrap));
    words.addAll(BASE);
    // On a terminal of its own, bubblewrap is itself started as the leader of a session.
    if (probe.stdin() != Probe.Stdin.TERMINAL) {
      words.add("--new-session");
    }
    words.addAll(mounts);
    List<Path> covered = new ArrayList<>(hostPipes.all());
    if (ownSockets) {
      covered.addAll(hostSockets.all().orElseThrow());
    }
    for (Path file : covered) {
      words.addAll(List.of("--ro-bind", root.resolve("empty").toString(), file.toString()));
    }
    words.addAll(List.of("--bind", folder.toString(), FOLDER, "--chdir", FOLDER + "/work"));
    if (probe.has(Surroundings.Trait.READ_ONLY_HOME)) {
      words.addAll(List.of("--ro-bind", folder.resolve("home").toString(), FOLDER + "/home"));
    }
    if (probe.backend() != null) {
      words.add("--share-net");
      words.addAll(
          probe.sharesNetwork() ? List.of() : Trust.mounts(root.resolve("trust"), ownBundles));
    }
    // With this option the leader's end would take its children along, and hide that it left them.
    if (!probe.terminated()) {
      words.add("--die-with-parent");
    }
    words.add("--");
    words.addAll(probe.terminated() ? List.of() : Watcher.around(probe, FOLDER));
    return words;
  }

  StandIn standIn() {
    return standIn;
  }
}
