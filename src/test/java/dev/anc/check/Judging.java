package dev.anc.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

  /**
   * A tool whose commands keep a state, and are explored. A usage, with option rows on further
   * lines, and code take turns. The code has its operands as arguments, the last value of {@code
   * --an-option} in {@code $an_option}, all values in {@code $all}, and 1 in {@code $json}.
   */
  protected Sample keeping(String... usagesAndCode) {
    List<String> rows = new ArrayList<>();
    StringBuilder cases = new StringBuilder();
    StringBuilder pages = new StringBuilder();
    for (int i = 0; i < usagesAndCode.length; i += 2) {
      List<String> lines = usagesAndCode[i].lines().toList();
      String name = lines.get(0).split(" ", -1)[0];
      String page =
          "Usage: tool "
              + lines.get(0)
              + "\n\n"
              + (lines.size() == 1
                  ? ""
                  : options(lines.subList(1, lines.size()).toArray(String[]::new)));
      rows.add(name + "  Do it to the notes");
      pages.append("'%s --help') %s; exit;;\n".formatted(name, Sample.print(page)));
      cases.append("%s) %s;;\n".formatted(name, usagesAndCode[i + 1]));
    }
    return tool()
        .script(
            """
        case "$*" in
        ''|--help|-h) %s; exit;;
        --version) echo 'tool 1.0.0'; exit;;
        %s*--anc-no-such*) echo 'error: unknown option --anc-no-such-option; see --help' >&2; exit 2;;
        esac
        fail() { echo "error: $*; see --help" >&2; exit 1; }
        command=$1; shift; left=$#
        while [ "$left" -gt 0 ]; do
          case $1 in
          --json) json=1;;
          --*) eval "$(echo "${1#--}" | tr - _)=\\$2"; all="$all $2"; shift; left=$((left - 1));;
          *) set -- "$@" "$1";;
          esac
          shift; left=$((left - 1))
        done
        case $command in
        %s*) echo "error: unknown command $command; see --help" >&2; exit 2;;
        esac"""
                .formatted(
                    Sample.print(commands("tool", rows.toArray(String[]::new))), pages, cases))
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
