package dev.anc.source.go;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anc.check.Verdict;
import dev.anc.check.source.SnippetChecks;
import dev.anc.source.SourceText;
import dev.anc.source.Unparsable;
import org.junit.jupiter.api.Test;

/** Each source check on Go: a pass, a miss and the near misses. */
class GoChecksTest extends SnippetChecks {
  private static final String COBRA = "import \"github.com/spf13/cobra\"\n";

  GoChecksTest() {
    super("main.go");
  }

  private Verdict judge(String id, String code) {
    return files(id, "main.go", "package main\n" + code + "\n");
  }

  private Verdict judgePackage(String id, String code) {
    return files(
        id,
        "main.go",
        "package main\nfunc main() {}\n",
        "store/store.go",
        "package store\n" + code + "\n");
  }

  @Test
  void promptsNeedATestOfStdinOrAnOption() {
    judge(
            "p1-non-interactive-source",
            """
        import ("fmt"; "os"; "golang.org/x/term"; "github.com/AlecAivazis/survey/v2"; "github.com/manifoldco/promptui")
        func main() {
          if term.IsTerminal(int(os.Stdout.Fd())) { survey.AskOne(q, &a) } // <- here
          info, _ := os.Stdin.Stat()
          if info.Mode()&os.ModeCharDevice == 0 { survey.AskOne(q, &a) } // <- here
          if info.Mode()&os.ModeCharDevice != 0 { survey.AskOne(q, &a) }
          p := promptui.Prompt{Label: "Name"}
          p.Run() // <- here
          fmt.Print("Go on? ")
          fmt.Scanln(&answer) // <- here
        }
        """)
        .misses();
    judge(
            "p1-non-interactive-source",
            """
        import ("os"; "golang.org/x/term"; "github.com/AlecAivazis/survey/v2")
        func ask() { survey.AskOne(q, &a) }
        func first() { if !term.IsTerminal(int(os.Stdin.Fd())) { return }; ask() }
        func second() { if !opts.Yes { ask() } }
        func early() { if opts.NoInput { if name == "" { return } }; ask() }
        func third() { term.ReadPassword(0) }
        """)
        .passes();
    judge(
            "p1-non-interactive-source",
            "func f() { rows := bufio.NewScanner(os.Stdin); for rows.Scan() {} }")
        .isNotApplicable();
  }

  @Test
  void colourNeedsATerminalTestAndNoColor() {
    String red = "import \"os\"\nconst red = \"\\033[31m\"\n";
    judge("p1-tty-detection-source", red).misses();
    judge("p1-tty-detection-source", red + "var on = isatty.IsTerminal(os.Stdout.Fd())").passes();
    judge("p6-no-color", red + "var off = os.Getenv(\"TODO_NO_COLOR\") // NO_COLOR").misses();
    judge("p6-no-color", red + "func f() { os.Setenv(\"NO_COLOR\", \"1\") }").misses();
    judge("p6-no-color", red + "var _, off = os.LookupEnv(\"NO_COLOR\")").passes();
    judge("p6-no-color", "import \"github.com/fatih/color\"").passes();
    judge("p6-no-color", "import \"image/color\"").isNotApplicable();
  }

  private static String cobra(String flags) {
    return COBRA
        + """
        var rootCmd = &cobra.Command{Use: "todo"}
        var listCmd = &cobra.Command{Use: "list [tag]"}
        var addCmd = &cobra.Command{Use: "add"}
        func init() {
          rootCmd.AddCommand(listCmd, addCmd)
          %s
        }
        """
            .formatted(flags);
  }

  @Test
  void cobraOptionsHaveVariablesAndReachSubcommands() {
    String quiet = "BoolVarP(&quiet, \"quiet\", \"q\", false, \"print less\")";
    judge("p6-global-flags", cobra("flags := rootCmd.PersistentFlags(); flags." + quiet)).passes();
    judge("p6-global-flags", cobra("rootCmd.Flags()." + quiet)).misses();
    judge("p1-env-flags-source", cobra("rootCmd.Flags()." + quiet)).misses();
    judge("p1-env-flags-source", cobra("viper.AutomaticEnv(); rootCmd.Flags()." + quiet)).passes();
  }

  @Test
  void aLimitBelongsToItsCommand() {
    String limit = ".Flags().Int(\"limit\", 20, \"at most so many\")";
    judge("p7-output-clamping", cobra("listCmd" + limit)).passes();
    judge("p7-output-clamping", cobra("addCmd" + limit)).misses();
    judge(
            "p7-output-clamping",
            COBRA
                +
"""
func newListCmd() *cobra.Command { return &cobra.Command{Use: "list"} }
func setFlags(c *cobra.Command) { c%s }
func main() { list := newListCmd(); setFlags(list) }
"""
                    .formatted(limit))
        .passes();
    files(
            "p7-output-clamping",
            "cmd/list.go",
            "package cmd\n"
                + COBRA
                + """
            import "example.com/me/todo/internal/paging"
            func newList() *cobra.Command { cmd := &cobra.Command{Use: "list"}; paging.Add(cmd); return cmd }
            """,
            "internal/paging/flags.go",
            "package paging\n" + COBRA + "func Add(c *cobra.Command) { c" + limit + " }\n")
        .passes();
  }

  @Test
  void urfaveFlagsBelongToTheirCommands() {
    String code =
        """
        import "github.com/urfave/cli/%s"
        func main() {
          app := &cli.Command{
            Name: "todo",
            Flags: []cli.Flag{&cli.BoolFlag{Name: "json", Sources: cli.EnvVars("TODO_AS_DATA")}},
            Commands: []*cli.Command{{Name: "list", Flags: []cli.Flag{&cli.IntFlag{Name: "%s"}}}},
          }
          if err := app.Run(ctx, os.Args); err != nil { report(err) }
        }
        """;
    judge("p7-output-clamping", code.formatted("v3", "limit")).passes();
    judge("p7-output-clamping", code.formatted("v3", "width")).misses();
    judge(
            "p7-output-clamping",
            code.formatted("v3", "limit")
                .replace("{{Name: \"list\"", "{{Name: \"list\"}, {Name: \"add\""))
        .misses();
    judge("p6-global-flags", code.formatted("v3", "limit")).passes();
    judge("p6-global-flags", code.formatted("v2", "limit")).misses();
    judge("p1-env-flags-source", code.formatted("v3", "limit")).passes();
  }

  @Test
  void jsonIsFoundInEachParser() {
    String id = "p2-structured-output";
    judge(id, "import \"flag\"\nvar j = flag.Bool(\"json\", false, \"print JSON\")").passes();
    judge(id, "func f() { switch arg { case \"-j\", \"--json\": data = true } }").passes();
    judge(
            id,
            "import \"flag\"\nvar o = flag.String(\"output\", \"\", \"file to write\")\nvar l = slog.Bool(\"json\", true)")
        .misses();
  }

  @Test
  void signInNeedsAWayWithoutBrowser() {
    String login = "import \"github.com/pkg/browser\"\nfunc login() { browser.OpenURL(u) }\n";
    judge("p1-headless-auth", login).misses();
    judge("p1-headless-auth", login + "func f() { config.DeviceAuth(ctx) }").passes();
    judge("p1-headless-auth", login.replace("login", "docs")).isNotApplicable();
  }

  @Test
  void errorsStayOffStdout() {
    judge(
            "p2-output-module",
            """
        import ("fmt"; "os")
        func main() {
          if err != nil { fmt.Println(err) } // <- here
          if none { fmt.Fprintln(os.Stdout, "no such item"); os.Exit(1) } // <- here
          fmt.Fprintln(os.Stderr, err)
          fmt.Println("Errors found:", count)
        }
        """)
        .misses();
    judge(
            "p2-output-module",
            "import \"fmt\"\nfunc main() { fmt.Println(row); fmt.Fprintln(w, err) }")
        .passes();
  }

  @Test
  void printsStayInTheCommandLineLayer() {
    judgePackage("p7-naked-println", "import f \"fmt\"\nfunc save() { f.Println(\"saved\") }")
        .misses();
    judgePackage("p7-naked-println", "import \"fmt\"\nfunc save() { fmt.Fprintln(w, \"saved\") }")
        .passes();
  }

  @Test
  void errorTypesAndTheirHome() {
    String type = "type missing struct{}\nfunc (m *missing) Error() string { return \"\" }\n";
    judge("p4-error-types", type).passes();
    judge("p4-error-types", "import \"errors\"\nvar ErrMissing = errors.New(\"missing\")").passes();
    judge("p4-error-types", "func (l logger) Error(text string) {}").misses();
    files("p4-error-module", "errors.go", "package main\n" + type).passes();
    judge("p4-error-module", "func main() {}\n" + type).misses();
  }

  @Test
  void exitsAreNamedAndAtTheEntryPoint() {
    judge(
            "p4-exit-codes",
            """
        import "os"
        func run() int { return 3 } // <- here
        func main() {
          os.Exit(2) // <- here
          os.Exit(1)
          os.Exit(run())
        }
        """)
        .misses();
    judge("p4-exit-codes", "import \"os\"\nconst usage = 2\nfunc main() { os.Exit(usage) }")
        .passes();
    judgePackage("p4-process-exit", "import \"log\"\nfunc f() { log.Fatal(err) }").misses();
    judgePackage("p4-process-exit", "func f() { room.Exit(1) }").passes();
  }

  @Test
  void parserErrorsAreHandled() {
    judge("p4-try-parse", "import \"flag\"\nfunc main() { flag.Parse() }").misses();
    judge(
            "p4-try-parse",
            "import \"flag\"\nfunc f() error { fs := flag.NewFlagSet(\"\", flag.ContinueOnError); return fs.Parse(args) }")
        .passes();
    judge("p4-try-parse", cobra("rootCmd.Execute()")).misses();
    judge("p4-try-parse", cobra("if err := rootCmd.Execute(); err != nil { report(err) }"))
        .passes();
    judge("p4-try-parse", "func f() { url.Parse(text); page.Execute(w, data) }").isUnverified();
  }

  @Test
  void rejectionsListTheValues() {
    String code =
        "func f() error { switch %s { case \"csv\", \"tsv\": return nil; default: return errors.New(\"%s\") } }";
    judge("p4-enumerate-valid-set", code.formatted("opts.format", "unknown format")).misses();
    judge("p4-enumerate-valid-set", code.formatted("opts.format", "unknown format; use csv or tsv"))
        .passes();
    judge("p4-enumerate-valid-set", code.formatted("header", "unknown header")).isUnverified();
  }

  @Test
  void tracesNeedDebug() {
    String code = "import \"runtime/debug\"\nfunc f() { if %s { debug.PrintStack() } }";
    judge("p4-stack-trace-source", code.formatted("recover() != nil")).misses();
    judge("p4-stack-trace-source", code.formatted("os.Getenv(\"TODO_DEBUG\") != \"\"")).passes();
  }

  @Test
  void serversHandleSigterm() {
    String code =
        "import (\"net/http\"; \"os/signal\")\nfunc f() { signal.Notify(c, %s); http.ListenAndServe(address, nil) }";
    judge("p6-sigterm", code.formatted("os.Interrupt")).misses();
    judge("p6-sigterm", code.formatted("os.Interrupt, syscall.SIGTERM")).passes();
    judge("p6-sigterm", "func main() { for { work() } }").isNotApplicable();
  }

  @Test
  void pagersCanBeTurnedOff() {
    String code = "import \"os/exec\"\nfunc f() { exec.Command(%s) }";
    judge("p6-no-pager", code.formatted("\"less\", \"-R\"")).misses();
    judge("p6-no-pager", code.formatted("os.Getenv(\"PAGER\")")).passes();
    judge("p6-no-pager", code.formatted("\"echo\", \"more\"")).isNotApplicable();
  }

  @Test
  void clientsHaveTimeouts() {
    judge(
            "p6-timeout",
            """
        import "net/http"
        var patient = &http.Client{} // <- here
        var timed = &http.Client{Timeout: limit}
        func f() { http.Get(u) } // <- here
        """)
        .misses();
    judge(
            "p6-timeout",
            "import \"net/http\"\nfunc f() { context.WithTimeout(ctx, limit); http.DefaultClient.Do(r) }")
        .passes();
    judge("p6-timeout", "func f() { cache.Get(key) }").isNotApplicable();
  }

  @Test
  void projectRows() {
    judge("p5-dry-run", cobra("")).misses();
    judge("p5-dry-run", cobra("addCmd.Flags().Bool(\"dryRun\", false, \"\")")).passes();
    judge("p6-completions", cobra("")).passes();
    judge("p6-completions", cobra("rootCmd.CompletionOptions.DisableDefaultCmd = true")).misses();
    judge("p6-dependencies", cobra("")).misses();
    judge("p6-dependencies", "import (\"flag\"; \"encoding/json\")").passes();
  }

  @Test
  void aBrokenFileIsRefusedAndADeepOneIsRead() {
    assertThatThrownBy(
            () -> new GoFrontEnd().read(new SourceText("a.go", "func main( {{{ ]", false)))
        .isInstanceOf(Unparsable.class);
    judge(
            "p4-exit-codes",
            "import \"os\"\nfunc main() " + "{".repeat(5000) + "os.Exit(3)" + "}".repeat(5000))
        .misses();
  }

  @Test
  void aPromptMayStandInForAnOption() {
    judge(
            "p1-non-interactive-source",
            """
        import "github.com/chzyer/readline"
        func a() { if opts.Name == "" { opts.Name, _ = editor.Readline() } }
        func b() { if opts.Name == "" { other, _ = editor.Readline() } } // <- here
        func c() { if cache.Name == "" { cache.Name, _ = editor.Readline() } } // <- here
        """)
        .misses();
  }

  @Test
  void theTopCommandIsKnownByItsVariableInAFunctionOfAnyName() {
    String code =
        COBRA
            + """
        import "os"
        func NewTodo() *cobra.Command {
          %1$s := &cobra.Command{Use: "todo"}
          if broken { os.Exit(1) }
          return %1$s
        }
        """;
    judgePackage("p4-process-exit", code.formatted("rootCmd")).passes();
    judgePackage("p4-process-exit", code.formatted("cmd")).misses();
  }

  @Test
  void anOperandThatCobraHasCheckedIsNotRejectedAgain() {
    String code =
        COBRA
            + """
        var showCmd = &cobra.Command{Args: cobra.%s, RunE: func(c *cobra.Command, args []string) error {
          switch args[0] {
          case "open", "done":
            return nil
          default:
            return fmt.Errorf("unsupported state")
          }
        }}
        """;
    judge("p4-enumerate-valid-set", code.formatted("OnlyValidArgs")).isNotApplicable();
    judge("p4-enumerate-valid-set", code.formatted("ArbitraryArgs")).misses();
  }

  @Test
  void optionsFromATableMayHoldTheOneThatIsLookedFor() {
    String code =
        cobra(
            "addCmd.Flags().Bool(\"all\", false, \"\"); addCmd.Flags().Bool(row.name, false, row.help)");
    judge("p2-structured-output", code).isUnverified("not spelled out");
    judge("p5-dry-run", code).isUnverified("not spelled out");
  }

  @Test
  void theWordInvalidListsNoValues() {
    String code =
        """
        import "fmt"
        func pick(opts Options) error {
          switch opts.Shape {
          case "round", "flat":
            return nil
          default:
            return fmt.Errorf("%s", opts.Shape)
          }
        }
        """;
    String id = "p4-enumerate-valid-set";
    judge(id, code.replace("%s", "invalid shape: %s")).misses();
    judge(id, code.replace("%s", "shape is not supported: %s")).misses();
    judge(id, code.replace("%s", "bad shape, valid are: %s")).passes();
  }

  @Test
  void aLineThatIsReadForAPromptFunctionIsAPrompt() {
    String code =
        """
        import ("bufio"; "os")
        func next() { bufio.NewReader(os.Stdin).ReadString('\\n') }
        func %s() { next() }
        """;
    judge("p1-non-interactive-source", code.replace("%s", "AskName")).misses();
    judge("p1-non-interactive-source", code.replace("%s", "LoadRows")).isNotApplicable();
  }

  @Test
  void aCommandsFolderAndAnOutputFunctionMayPrint() {
    String head = "package x\nimport \"fmt\"\n";
    files(
            "p7-naked-println",
            "cmd/tool/extra.go",
            head + "func extra() { fmt.Println(1) }",
            "store/rows.go",
            head + "func PrintRows() { fmt.Println(1) }\nfunc Load() { fmt.Println(2) } // <- here")
        .misses();
  }

  @Test
  void aCompletionScriptMayBeALiteral() {
    judge("p6-completions", "const script = `complete -o default -F _tool tool`").passes();
    judge("p6-completions", "const hint = `to complete a task, pass -c`").misses();
  }

  @Test
  void cobraCompletesUnaskedOnlyInLaterReleases() {
    cobraIn("v1.1.3").misses();
    cobraIn("v0.0.7").misses();
    cobraIn("v1.2.0").passes();
    cobraIn("v1.10.1").passes();
    cobraIn("v1.1.3\nreplace github.com/spf13/cobra => ../fork").passes();
  }

  private Verdict cobraIn(String version) {
    return files(
        "p6-completions",
        "go.mod",
        "module tool\nrequire github.com/spf13/cobra " + version + "\n",
        "main.go",
        "package main\n" + COBRA + "var rootCmd = &cobra.Command{Use: \"tool\"}\n");
  }

  @Test
  void anActionMayPrintWhereverItStands() {
    judgePackage(
            "p7-naked-println",
            """
        import ("context"; "fmt"; "github.com/spf13/cobra"; "github.com/urfave/cli/v2")
        func Total(c *cli.Context) error { fmt.Println(1); return nil }
        func Sum(ctx context.Context, c *cli.Command) error { fmt.Println(1); return nil }
        func Count(cmd *cobra.Command, args []string) { fmt.Println(1) }
        func Open(c *cli.Context) *Shelf { fmt.Println(1); return nil } // <- here
        func Save(c *Context) error { fmt.Println(1); return nil } // <- here
        """)
        .misses();
  }

  @Test
  void aRejectionMayShowAUsageThatHasTheValues() {
    String code =
        COBRA
            + """
        func init() { cmd.Flags().StringVar(&shape, "shape", "", "HELP") }
        func draw() error {
          switch shape {
          case "round": return nil
          case "square": return nil
          default: return fmt.Errorf("unknown shape %s: %s", shape, cmd.UsageString())
          }
        }
        """;
    judge("p4-enumerate-valid-set", code.replace("HELP", "round or square")).passes();
    judge("p4-enumerate-valid-set", code.replace("HELP", "how it looks")).misses();
  }

  @Test
  void theDefaultClientHasNoTimeoutInAField() {
    judge(
            "p6-timeout",
            """
        import "net/http"
        func open() Shop { return Shop{web: *http.DefaultClient} } // <- here
        """)
        .misses();
  }

  @Test
  void viperGivesNoVariableToAFlagThatItCannotBind() {
    String code =
        """
        import ("github.com/spf13/viper"; "github.com/urfave/cli/v2")
        var quiet = &cli.BoolFlag{Name: "quiet"}
        func main() { viper.AutomaticEnv(); viper.GetBool("KEY") }
        """;
    judge("p1-env-flags-source", code.replace("KEY", "wide")).misses();
    judge("p1-env-flags-source", code.replace("KEY", "quiet")).passes();
  }

  @Test
  void aClosureMayDeclareTheFlagsOfASet() {
    judge(
            "p2-structured-output",
            """
        import "github.com/spf13/pflag"
        func main() { group(func(set *pflag.FlagSet) { set.Bool("json", false, "print JSON") }) }
        """)
        .passes("--json");
  }
}
