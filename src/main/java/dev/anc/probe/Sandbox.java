package dev.anc.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.zeroturnaround.exec.ProcessExecutor;
import org.zeroturnaround.exec.ProcessResult;

/** The bubblewrap command line around a probe. */
public final class Sandbox {
  /** Where a sandboxed probe sees its own folder. */
  static final String FOLDER = "/tmp/.anc-probe";

  static final String STUBS = "/tmp/.anc-stubs";
  static final String USER = "agent";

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
          "--new-session");

  /** Host sockets live in these, so each probe gets empty ones. */
  private static final List<String> PRIVATE = List.of("/tmp", "/run", "/var/tmp");

  /** The real home stays readable, since tools are installed there; its usual key stores do not. */
  private static final List<String> KEY_STORES =
      List.of(
          ".ssh",
          ".gnupg",
          ".aws",
          ".azure",
          ".kube",
          ".docker",
          ".config/gcloud",
          ".config/gh",
          ".netrc",
          ".npmrc",
          ".pypirc",
          ".git-credentials",
          ".cargo/credentials.toml",
          ".m2/settings.xml");

  private final List<String> fixed = new ArrayList<>();

  Sandbox(ProbeEnvironment environment, Program program, String realHome, Path root, Path stubs)
      throws IOException {
    fixed.add(environment.find("bwrap").orElse("bwrap"));
    fixed.addAll(BASE);
    for (String folder : PRIVATE) {
      if (Files.isDirectory(Path.of(folder), LinkOption.NOFOLLOW_LINKS)) {
        add("--tmpfs", folder);
      }
    }
    for (Path needed : hiddenButNeeded(environment, program)) {
      add("--ro-bind-try", needed.toString(), needed.toString());
    }
    for (String name : KEY_STORES) {
      hide(new File(realHome, name), program);
    }
    // The JVM, ssh and others take the home from the user database, whatever HOME says.
    Path passwd = root.resolve("passwd");
    Object uid = Files.getAttribute(root, "unix:uid");
    Object gid = Files.getAttribute(root, "unix:gid");
    Files.writeString(passwd, USER + ":x:" + uid + ":" + gid + "::" + FOLDER + "/home:/bin/sh\n");
    if (Files.isRegularFile(Path.of("/etc/passwd"), LinkOption.NOFOLLOW_LINKS)) {
      add("--ro-bind", passwd.toString(), "/etc/passwd");
    }
    add("--ro-bind", stubs.toString(), STUBS);
  }

  /** Why bubblewrap cannot be used here, from a trial start; empty if it can. */
  public static Optional<String> obstacle(Map<String, String> callerEnv) {
    Optional<String> bwrap = new ProbeEnvironment(callerEnv).find("bwrap");
    if (bwrap.isEmpty()) {
      return Optional.of("bubblewrap (bwrap) is not installed");
    }
    List<String> trial = new ArrayList<>(List.of(bwrap.get()));
    trial.addAll(BASE);
    trial.addAll(List.of("--die-with-parent", "--", "/bin/sh", "-c", ":"));
    try {
      ProcessResult result =
          new ProcessExecutor(trial).readOutput(true).timeout(10, TimeUnit.SECONDS).execute();
      String said =
          result.outputUTF8().strip().lines().findFirst().orElse("exit " + result.getExitValue());
      return result.getExitValue() == 0
          ? Optional.empty()
          : Optional.of("bubblewrap cannot start (" + said + ")");
    } catch (IOException | TimeoutException e) {
      return Optional.of("bubblewrap cannot start (" + e.getMessage() + ")");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.of("the trial start of bubblewrap was interrupted");
    }
  }

  /** The words that go before the program's own. */
  List<String> around(Probe probe, Path folder) {
    List<String> words = new ArrayList<>(fixed);
    words.addAll(List.of("--bind", folder.toString(), FOLDER, "--chdir", FOLDER + "/work"));
    if (probe.backend() != null) {
      words.add("--share-net");
    }
    // With this option the leader's end would take its children along, and hide that it left them.
    if (!probe.terminated()) {
      words.add("--die-with-parent");
    }
    words.add("--");
    return words;
  }

  private void add(String... words) {
    fixed.addAll(List.of(words));
  }

  private void hide(File store, Program program) throws IOException {
    if (!store.exists() || Path.of(program.command().get(0)).startsWith(store.toPath())) {
      return;
    }
    String real = store.getCanonicalPath();
    if (store.isDirectory()) {
      add("--tmpfs", real);
    } else {
      add("--ro-bind", "/dev/null", real);
    }
  }

  /**
   * For all that the program needs from a private folder, the entry directly below that folder: an
   * executable seldom stands alone, but beside its libraries.
   */
  private static Set<Path> hiddenButNeeded(ProbeEnvironment environment, Program program)
      throws IOException {
    List<Path> needed = new ArrayList<>(program.visible());
    needed.addAll(environment.places());
    program.command().stream()
        .filter(word -> word.startsWith("/"))
        .map(Path::of)
        .forEach(needed::add);
    interpreter(Path.of(program.command().get(0))).ifPresent(needed::add);
    Set<Path> entries = new TreeSet<>();
    for (Path path : needed) {
      for (Path spelling :
          List.of(path.toAbsolutePath().normalize(), path.toFile().getCanonicalFile().toPath())) {
        PRIVATE.stream()
            .map(Path::of)
            .filter(folder -> spelling.startsWith(folder) && !spelling.equals(folder))
            .forEach(
                folder -> entries.add(folder.resolve(spelling.getName(folder.getNameCount()))));
      }
    }
    return entries;
  }

  private static Optional<Path> interpreter(Path script) {
    try (InputStream in = Files.newInputStream(script)) {
      Matcher line =
          Pattern.compile("#! ?(/[!-~]+)").matcher(new String(in.readNBytes(256), UTF_8));
      return line.lookingAt() ? Optional.of(Path.of(line.group(1))) : Optional.empty();
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
