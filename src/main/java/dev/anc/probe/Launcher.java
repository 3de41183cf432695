package dev.anc.probe;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds the command line and environment that start a program at one level of isolation. */
final class Launcher {
  private final Isolation isolation;
  private final Program program;
  private final ProbeEnvironment environment;
  private final Path stubs;
  private final @Nullable Sandbox sandbox;
  private final Optional<String> setsid;
  private final String firstWord;

  Launcher(Program program, ProbeSettings settings, Path root) throws IOException {
    this.isolation = settings.isolation();
    this.program = program;
    this.environment = new ProbeEnvironment(settings.callerEnv());
    this.stubs = root.resolve("stubs");
    Stubs.install(stubs);
    String home = settings.callerEnv().getOrDefault("HOME", System.getProperty("user.home"));
    this.sandbox =
        isolation == Isolation.SANDBOX
            ? new Sandbox(environment, program, home, root, stubs)
            : null;
    this.setsid = environment.find("setsid");
    // Many tools print the name that they were started by, so it is the one that a user would type.
    String path = program.command().get(0);
    String name = new File(path).getName();
    this.firstWord =
        !Stubs.shadows(name) && environment.find(name).equals(Optional.of(path)) ? name : path;
  }

  Isolation isolation() {
    return isolation;
  }

  /** The program's own words. */
  List<String> argv(List<String> args) {
    List<String> words = new ArrayList<>(program.command());
    words.set(0, firstWord);
    words.addAll(args);
    return words;
  }

  /** The words that go before them. A session of its own keeps a probe off the user's terminal. */
  List<String> wrapper(Probe probe, Path folder) {
    List<String> words =
        new ArrayList<>(sandbox == null ? List.of() : sandbox.around(probe, folder));
    if (probe.stdin() == Probe.Stdin.TERMINAL) {
      setsid.ifPresent(path -> words.addAll(List.of(path, "-cw")));
    } else if (sandbox == null) {
      setsid.ifPresent(path -> words.addAll(List.of(path, "-w")));
    }
    return words;
  }

  /** The probe's variables, and a null for each of this process's, which removes it. */
  Map<String, @Nullable String> environment(Path folder, Map<String, String> own) {
    Map<String, @Nullable String> env = new HashMap<>();
    System.getenv().keySet().forEach(name -> env.put(name, null));
    env.putAll(
        sandbox == null
            ? environment.of(folder.toString(), stubs.toString())
            : environment.of(Sandbox.FOLDER, Sandbox.STUBS));
    env.putAll(own);
    return env;
  }

  /** Gives the folders the same names in the output of every probe, at both levels. */
  String normalise(String output, Path folder) {
    return sandbox != null
        ? output
        : output
            .replace(folder.toString(), Sandbox.FOLDER)
            .replace(stubs.toString(), Sandbox.STUBS);
  }
}
