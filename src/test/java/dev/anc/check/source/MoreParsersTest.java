package dev.anc.check.source;

import dev.anc.check.Verdict;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each parser declares `list`, `purge`, and a `--format` with the choices json and text. */
class MoreParsersTest {
  private static final String KONG =
      """
      package main
      import "github.com/alecthomas/kong"
      var cli struct {
        Format string `help:"Output format" enum:"json,text"`
        List Listing `cmd:"" help:"List all"`
        Purge struct { Name string `arg:"" help:"Dry run"` } `kong:"cmd,help='Remove, for good'"`
      }
      type Listing struct { MORE bool `help:"Something"`
        Limit int `name:"LIMIT" help:"Something"` }
      func main() { kong.Parse(&cli) }
      """;
  private static final String KINGPIN =
      """
      package main
      import "github.com/alecthomas/kingpin/v2"
      var (
        app = kingpin.New("desk", "A desk")
        format = app.Flag("format", "Output format").Enum("json", "text")
        list = app.Command("list", "List all")
        limit = list.Flag("LIMIT", "Something").Int()
        purge = app.Command("purge", "Remove all")
        more = purge.Flag("MORE", "Something").Bool()
      )
      func main() { kingpin.MustParse(app.Parse(nil)) }
      """;
  private static final String DOCOPT =
      """
      \"""Usage:
        desk list [--LIMIT=<n>] [--json]
        desk purge <name> [--MORE]
      \"""
      from docopt import docopt
      docopt(__doc__)
      """;
  private static final String SPRING =
      """
      import org.springframework.shell.standard.*;
      class Desk {
        @ShellMethod(key = {"list", "ls"}, value = "List all") void all(@ShellOption("--LIMIT") int n, boolean json) {}
        @ShellMethod("Remove all") void purge(@ShellOption("--MORE") boolean more) {}
      }
      """;
  private static final String OCLIF =
      """
      import {Flags} from '@oclif/core'
      export default class extends Base {
        static enableJsonFlag = true
        static flags = {'LIMIT': Flags.integer(), 'MORE': Flags.boolean()}
        async run() {}
      }
      """;

  @TempDir Path folder;

  static Stream<List<String>> projects() {
    return Stream.of(
        List.of("main.go", KONG),
        List.of("main.go", KINGPIN),
        List.of("desk.py", DOCOPT),
        List.of("Desk.java", SPRING),
        List.of("src/commands/list.ts", OCLIF, "src/commands/purge/index.ts", OCLIF));
  }

  private Verdict judge(String id, List<String> files, String limit, String more) {
    return Snippets.judge(
        folder,
        id,
        files.stream()
            .map(
                text ->
                    text.replace("LIMIT", limit)
                        .replace("MORE bool", more.equals("dry-run") ? "DryRun bool" : "All bool")
                        .replace("MORE", more))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @MethodSource("projects")
  void commandsAndOptionsAreRead(List<String> files) {
    judge("p2-structured-output", files, "size", "all").passes();
    judge("p7-output-clamping", files, "limit", "all").passes();
    judge("p7-output-clamping", files, "size", "all").misses("1 of 1 list command");
    judge("p5-dry-run", files, "size", "dry-run").passes();
    judge("p5-dry-run", files, "size", "all").misses("`purge`");
  }

  @Test
  void aTagOfAnotherLibraryIsNoFlag() {
    Snippets.judge(
            folder,
            "p2-structured-output",
            "a.go",
            "package a\ntype Row struct { JSON bool `json:\"json\"` }")
        .isUnverified();
  }

  @Test
  void theSecondLipglossLeavesNoColorToWhatPrints() {
    String code =
        "package main\nimport \"charm.land/lipgloss/v2\"\nfunc main() { %s.Println(lipgloss.NewStyle()) }";
    Snippets.judge(folder, "p6-no-color", "a.go", code.formatted("fmt")).misses();
    Snippets.judge(folder, "p6-no-color", "a.go", code.formatted("lipgloss")).passes();
  }

  @Test
  void anOclifFlagMayComeFromAHelper() {
    Snippets.judge(
            folder,
            "p5-dry-run",
            "src/commands/purge.ts",
            "export default class extends Base { static flags = {'dry-run': shared.dry()}; async run() {} }")
        .passes();
  }

  @Test
  void aSwitchBehindTheParsersChoicesRejectsNothing() {
    String use =
        "func show() error { switch cli.Format { case \"json\", \"text\": return nil\n default: return errors.New(\"unknown --format given\") } }";
    Snippets.judge(folder, "p4-enumerate-valid-set", "main.go", KONG + use).passes();
    Snippets.judge(
            folder, "p4-enumerate-valid-set", "main.go", KONG.replace("enum:", "hint:") + use)
        .misses();
  }

  @Test
  void aValueMayBeRejectedInTheElseBranch() {
    Snippets.judge(
            folder,
            "p4-enumerate-valid-set",
            "a.py",
            "if args.mode in ['a', 'b']: go()\nelse: sys.exit('Invalid mode')")
        .misses();
  }

  @Test
  void aFunctionForErrorsPrintsErrors() {
    Snippets.judge(folder, "p2-output-module", "a.py", "def print_error(text): print(text)")
        .misses();
    Snippets.judge(folder, "p2-output-module", "a.py", "def print_json_error(text): print(text)")
        .passes();
  }

  @Test
  void aTrialParseHandlesNothing() {
    Snippets.judge(
            folder,
            "p4-try-parse",
            "A.java",
            "import picocli.CommandLine; class A { boolean isBare(CommandLine line) { try { line.parseArgs(args); } catch (Exception e) { return true; } } }")
        .isUnverified();
  }
}
