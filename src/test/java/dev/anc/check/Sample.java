package dev.anc.check;

import dev.anc.Machine;
import dev.anc.Scripts;
import dev.anc.evidence.Evidence;
import dev.anc.explore.Explorer;
import dev.anc.probe.Isolation;
import dev.anc.probe.ProbeSettings;
import dev.anc.target.Config;
import dev.anc.target.ConfigReader;
import dev.anc.target.Executables;
import dev.anc.target.Scenario;
import dev.anc.target.Scenario.Kind;
import dev.anc.target.Target;
import dev.anc.text.ShellWords;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A small shell program that behaves well, except where a test says otherwise. */
public final class Sample {
  /** Seconds in which Python starts and sends a request, even on a machine that is overloaded. */
  public static final int TIME_FOR_A_REQUEST = 8;

  private final Path folder;
  private final String help;
  private final List<String> cases = new ArrayList<>();
  private final List<Scenario> scenarios = new ArrayList<>();
  private final Map<String, String> env = new HashMap<>();
  private String opening = "";
  private String script;
  private boolean explores;
  private Isolation isolation = Isolation.SCRATCH;
  private Duration timeout = Duration.ofSeconds(20);

  Sample(Path folder, String help) {
    this.folder = folder;
    this.help = help;
  }

  /** Runs shell code when the arguments, joined by spaces, match a pattern of {@code case}. */
  public Sample on(String pattern, String code) {
    cases.add(pattern.replace(" ", "\\ ") + ") " + code + ";;");
    return this;
  }

  /** Gives a subcommand a help page. */
  public Sample page(String command, String text) {
    return on(command + " --help", print(text));
  }

  /** Runs shell code before it looks at its arguments. */
  public Sample first(String code) {
    opening = code + "\n";
    return this;
  }

  /** Replaces the whole program. */
  public Sample script(String text) {
    script = text;
    return this;
  }

  public Sample scenario(Kind kind, String args) {
    return served(kind, args, null);
  }

  /** A scenario with a backend, whose address is in {@code URL}. */
  public Sample served(Kind kind, String args, String backend) {
    List<String> words = args.isEmpty() ? List.of() : List.of(args.split(" "));
    Map<String, String> own = backend == null ? Map.of() : Map.of("URL", "{backend}");
    return scenario(new Scenario(args, kind, words, null, null, own, backend, null, List.of()));
  }

  public Sample scenario(Scenario scenario) {
    scenarios.add(scenario);
    return this;
  }

  /** Declares a read scenario, and what the program does for it. */
  public Sample reads(String args, String code) {
    return on(args, code).scenario(Kind.READ, args);
  }

  public Sample writes(String args, String code) {
    return on(args, code).scenario(Kind.WRITE, args);
  }

  public Sample fails(String args, String code) {
    return on(args, code).scenario(Kind.ERROR, args);
  }

  /** Takes scenarios and variables from the text of a config file. */
  public Sample config(String toml) {
    try {
      Config config =
          ConfigReader.read(
              Files.writeString(Files.createDirectories(folder).resolve(Config.FILE_NAME), toml),
              Catalogue.ids());
      scenarios.addAll(config.scenarios());
      env.putAll(config.env());
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Sample env(String name, String value) {
    env.put(name, value);
    return this;
  }

  /** Probes in the sandbox; the test is skipped where there is none. */
  public Sample sandboxed() {
    Machine.need(Isolation.SANDBOX);
    isolation = Isolation.SANDBOX;
    return this;
  }

  /** Calls every command, in the sandbox. */
  public Sample exploring() {
    explores = true;
    return sandboxed();
  }

  /** For a program that is meant to hang. */
  public Sample impatient() {
    return impatient(1);
  }

  public Sample impatient(int seconds) {
    timeout = Duration.ofSeconds(seconds);
    return this;
  }

  public Path folder() {
    return folder;
  }

  /** Writes the program. */
  public Path write() {
    String usual =
        """
        case "$*" in
        %s
        ''|--help|-h) %s;;
        --version) echo 'tool 1.2.3';;
        *) echo "error: unknown argument '$*'. Try 'tool --help'." >&2; exit 2;;
        esac"""
            .formatted(String.join("\n", cases), print(help));
    return Scripts.write(folder, script == null ? opening + usual : script);
  }

  /** The evidence on this program; the caller closes it. */
  public Evidence evidence(ProbeSettings.Listener listener) {
    write();
    Config config =
        new Config(
            folder.resolve(Config.FILE_NAME),
            null,
            List.of("./tool"),
            null,
            List.of(),
            env,
            scenarios,
            Map.of(),
            Config.NONE.gate(),
            null);
    Target target = Target.at(folder, config, new Executables(System.getenv()));
    return Evidence.withoutRunning(target, false)
        .withRuns(
            new ProbeSettings(isolation, 4, System.getenv(), listener),
            timeout,
            Duration.ofMinutes(5));
  }

  public Verdict judge(String id) {
    try (Evidence evidence = evidence((argv, probe, seen) -> {})) {
      Evidence seen = explores ? explored(evidence) : evidence;
      Check check = Catalogue.find(id).orElseThrow();
      Result row = new Engine(seen, null, Map.of()).run(List.of(check)).get(0);
      String line = row.status().isMiss() ? ((Outcome.Missed) check.judge(seen)).repro() : null;
      return new Verdict(row, folder, () -> line);
    }
  }

  public static Evidence explored(Evidence quick) {
    return quick.exploring(tool -> new Explorer(tool, (called, total) -> {})).orElseThrow();
  }

  /** Shell code that sends a request to a host on the internet, and fails if that does. */
  public static String fetch(String more) {
    return "python3 -c 'import sys, urllib.request as u; sys.excepthook = lambda *e: 0; u.urlopen(\"http://api.example.test/items\""
        + more
        + ")'";
  }

  /** Shell code that prints this text. */
  public static String print(String text) {
    return "printf '%s\\n' " + ShellWords.quote(text.stripTrailing());
  }

  /** Shell code that sends one request to the backend. */
  public static String request(String method) {
    return request(method, 60);
  }

  /** The same, giving up after so many seconds. */
  public static String request(String method, double seconds) {
    return "python3 -c 'import os, urllib.request as u; u.urlopen(u.Request(os.environ[\"URL\"] + \"/items\", method=\""
        + method
        + "\"), timeout="
        + seconds
        + ")'";
  }
}
