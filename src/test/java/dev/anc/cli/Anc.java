package dev.anc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.anc.Shell;
import dev.anc.cli.options.Console;
import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Runs anc in this JVM. */
public final class Anc {
  private Anc() {}

  public static Shell run(Object... args) {
    return with(Map.of(), args);
  }

  public static Shell with(Map<String, String> variables, Object... args) {
    return run(variables, false, args);
  }

  static Shell onTerminal(Map<String, String> variables, Object... args) {
    return run(variables, true, args);
  }

  private static Shell run(Map<String, String> variables, boolean terminal, Object[] args) {
    Map<String, String> env = new HashMap<>(System.getenv());
    env.keySet()
        .removeIf(
            name ->
                name.startsWith("AGENTNATIVE_")
                    || Set.of(
                            "NO_COLOR",
                            "TERM",
                            "AGENT_TRACE_ID",
                            "CLAUDE_CONFIG_DIR",
                            "CODEX_HOME",
                            "XDG_CONFIG_HOME")
                        .contains(name));
    env.putAll(variables);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code =
        Cli.run(
            Stream.of(args).map(String::valueOf).toList(),
            new Console(env, out, err, descriptor -> terminal));
    return new Shell(code, out.toString(UTF_8), err.toString(UTF_8));
  }
}
