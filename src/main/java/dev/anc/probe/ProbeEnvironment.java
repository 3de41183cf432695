package dev.anc.probe;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The variables that a probe sees: an allow-list of the caller's, and fixed values. */
public final class ProbeEnvironment {

  static final String USER = "agent";

  /** Counts how many runs of anc enclose a process. */
  public static final String DEPTH = "ANC_PROBE_DEPTH";

  /** They say where a runtime and its libraries are, or which version to take. None is a secret. */
  private static final List<String> PASSED =
      List.of(
          "JAVA_HOME",
          "GOROOT",
          "DOTNET_ROOT",
          "VIRTUAL_ENV",
          "CONDA_PREFIX",
          "PYTHONPATH",
          "PYTHONHOME",
          "NODE_PATH",
          "GEM_HOME",
          "GEM_PATH",
          "PERL5LIB",
          "LD_LIBRARY_PATH",
          "DYLD_LIBRARY_PATH",
          "RUSTUP_TOOLCHAIN",
          "PYENV_VERSION",
          "RBENV_VERSION",
          "NODENV_VERSION",
          "JENV_VERSION");

  /** Where version managers keep their tools, relative to the real home unless the caller says. */
  private static final Map<String, String> ROOTS =
      Map.ofEntries(
          Map.entry("RUSTUP_HOME", ".rustup"),
          Map.entry("CARGO_HOME", ".cargo"),
          Map.entry("PYENV_ROOT", ".pyenv"),
          Map.entry("RBENV_ROOT", ".rbenv"),
          Map.entry("NODENV_ROOT", ".nodenv"),
          Map.entry("JENV_ROOT", ".jenv"),
          Map.entry("ASDF_DATA_DIR", ".asdf"),
          Map.entry("MISE_DATA_DIR", ".local/share/mise"),
          Map.entry("MISE_CONFIG_DIR", ".config/mise"),
          Map.entry("NVM_DIR", ".nvm"),
          Map.entry("VOLTA_HOME", ".volta"),
          Map.entry("SDKMAN_DIR", ".sdkman"),
          Map.entry("PYTHONUSERBASE", ".local"));

  private final Map<String, String> inherited = new HashMap<>();
  private final List<String> searchPath;

  ProbeEnvironment(Map<String, String> caller) {
    PASSED.stream()
        .filter(caller::containsKey)
        .forEach(name -> inherited.put(name, caller.get(name)));
    String home = caller.getOrDefault("HOME", System.getProperty("user.home"));
    ROOTS.forEach(
        (name, usual) -> {
          String root = caller.getOrDefault(name, home + "/" + usual);
          if (new File(root).isDirectory()) {
            inherited.put(name, root);
          }
        });
    inherited.put(DEPTH, Integer.toString(depth(caller) + 1));
    searchPath =
        Stream.concat(
                Arrays.stream(caller.getOrDefault("PATH", "").split(":", -1)),
                Stream.of("/usr/bin", "/bin"))
            .filter(entry -> !entry.isEmpty())
            .map(entry -> new File(entry).getAbsolutePath())
            .distinct()
            .toList();
  }

  /** How many runs of anc enclose the process that has these variables. */
  public static int depth(Map<String, String> env) {
    String depth = env.getOrDefault(DEPTH, "0");
    return depth.matches("\\d{1,4}") ? Integer.parseInt(depth) : 1;
  }

  /** The variables for a probe that sees its own folder and the stubs at these paths. */
  Map<String, String> of(String folder, String stubs) {
    Map<String, String> env = new HashMap<>(inherited);
    String home = folder + "/home";
    env.put("HOME", home);
    Workspace.IN_THE_HOME.forEach((name, path) -> env.put(name, home + "/" + path));
    env.put("XDG_RUNTIME_DIR", folder + "/tmp");
    env.put("TMPDIR", folder + "/tmp");
    env.put("PATH", stubs + ":" + String.join(":", searchPath));
    env.put("USER", USER);
    env.put("LOGNAME", USER);
    env.put("SHELL", "/bin/sh");
    env.put("TERM", "xterm-256color");

    env.put("LC_ALL", System.getProperty("os.name").startsWith("Mac") ? "en_US.UTF-8" : "C.UTF-8");
    env.put("LANG", env.get("LC_ALL"));
    env.put("TZ", "UTC");
    // At the scratch level Python would write its caches beside the target's source.
    env.put("PYTHONDONTWRITEBYTECODE", "1");
    env.put(Stubs.LOG_VARIABLE, folder + "/" + Workspace.LOG);
    for (Stub stub : Stub.values()) {
      stub.variables().forEach(name -> env.put(name, stubs + "/" + stub.programs().get(0)));
    }
    return env;
  }

  /** The first executable of this name on the probes' {@code PATH}, stubs aside. */
  Optional<String> find(String program) {
    return searchPath.stream()
        .map(folder -> new File(folder, program))
        .filter(file -> file.isFile() && file.canExecute())
        .map(File::getPath)
        .findFirst();
  }

  List<Path> searchPath() {
    return searchPath.stream().map(Path::of).toList();
  }

  /** Every place that the inherited variables point to, as far as a runtime needs it. */
  List<Path> places() {
    return inherited.entrySet().stream()
        // This one is ~/.local, where programs also keep their data and their keys.
        .map(each -> each.getValue() + (each.getKey().equals("PYTHONUSERBASE") ? "/lib" : ""))
        .flatMap(value -> Arrays.stream(value.split(":", -1)))
        .filter(place -> place.startsWith("/") && new File(place).exists())
        .map(Path::of)
        .toList();
  }
}
