package dev.anc.check;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** The base of tests that judge small programs. */
public abstract class Judging {
  @TempDir protected Path folder;
  private int samples;

  protected Sample tool() {
    return tool("Usage: tool [OPTIONS]");
  }

  protected Sample tool(String help) {
    return new Sample(folder.resolve("sample" + samples++), help);
  }

  /** A tool whose help lists these option rows. */
  protected Sample withOptions(String... rows) {
    return tool("Usage: tool [OPTIONS]\n\n" + options(rows));
  }

  /** A tool whose help lists these command rows. */
  protected Sample withCommands(String... rows) {
    return tool(commands("tool", rows));
  }

  /** A tool with one command, which is explored. Its usage opens with its name. */
  protected Sample exploring(String usage, String code, String... optionRows) {
    String name = usage.split(" ", -1)[0];
    return withCommands(name + "  The one command")
        .page(
            name,
            "Usage: tool " + usage + "\n\n" + (optionRows.length == 0 ? "" : options(optionRows)))
        .on(
            "*--anc-no-such-option*",
            "echo 'error: unknown option --anc-no-such-option; see --help' >&2; exit 2")
        .on(name + "*|-*" + name + "*", code)
        .exploring();
  }

  protected static String options(String... rows) {
    return "Options:\n  " + String.join("\n  ", rows) + "\n";
  }

  /** The page of a command that has subcommands. */
  protected static String commands(String name, String... rows) {
    return "Usage: "
        + name
        + " [OPTIONS] <COMMAND>\n\nCommands:\n  "
        + String.join("\n  ", rows)
        + "\n\n";
  }
}
