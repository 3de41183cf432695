package dev.anc.source.java;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JavaOptionsTest extends JavaSnippets {
  private static final String JSON = "p2-structured-output";
  private static final String LIMIT = "p7-output-clamping";

  @ParameterizedTest
  @ValueSource(
      strings = {
        IMPORTS + "class A { @Option(names = {\"-j\", \"--NAME\"}) boolean on; }",
        IMPORTS
            + "class A { static final String N = \"--\" + \"NAME\"; @Option(names = N) void set(boolean on) {} }",
        IMPORTS + "class A { @Command void show(@Option(names = \"--NAME\") boolean on) {} }",
        IMPORTS
            + "class A { void f() { spec.addOption(OptionSpec.builder(\"--NAME\").build()); } }",
        "class A { @picocli.CommandLine.Option(names = \"--NAME\") boolean on; }",
        "import com.beust.jcommander.*; class A { @Parameter(names = \"--NAME\") boolean on; }",
        "import org.kohsuke.args4j.Option; class A { @Option(name = \"-j\", aliases = \"--NAME\") boolean on; }",
        "import org.aesh.command.option.Option; class A { @Option(hasValue = false) boolean NAME; }",
        "import org.apache.commons.cli.*; class A { { new Options().addOption(\"j\", \"NAME\", false, \"\"); } }",
        "import org.apache.commons.cli.*; class A { { Option.builder(\"j\").longOpt(\"NAME\").build(); } }",
        "import org.apache.commons.cli.*; class A { { OptionBuilder.withLongOpt(\"NAME\").create(); } }",
        "class A { void main(String[] args) { switch (args[0]) { case \"-j\": case \"--NAME\": on = true; } } }",
        "class A { void main(String[] args) { on = java.util.List.of(args).contains(\"--NAME\"); } }"
      })
  void everyParserDeclaresOptions(String code) {
    file(JSON, code.replace("NAME", "json")).passes("--json");
    file(JSON, code.replace("NAME", "all")).misses("1 declared option");
  }

  @Test
  void lookalikesDeclareNothing() {
    file(JSON, "import other.Option; class A { @Option(names = \"--json\") boolean on; }")
        .isUnverified();
    statements(JSON, "boolean has = option.names().contains(\"--json\");").isUnverified();
  }

  @Test
  void choicesComeFromEnumsAndCandidates() {
    files(
            JSON,
            "src/A.java",
            IMPORTS + "class A { @Option(names = \"--format\") Optional<Format> format; }",
            "src/Format.java",
            "enum Format { TEXT, JSON }")
        .passes();
    members(
            JSON,
            """
            class Formats extends ArrayList<String> { Formats() { super(List.of("csv", "json")); } }
            @Option(names = "--format", completionCandidates = Formats.class) String format;
            """)
        .passes();
    members(JSON, "enum Format { TEXT, CSV } @Option(names = \"--format\") Format format;")
        .misses();
  }

  @Test
  void optionsHaveVariables() {
    String id = "p1-env-flags-source";
    String quiet = "@Option(names = \"--quiet\"%s) boolean quiet;\n";
    members(id, quiet.formatted(", defaultValue = \"${env:TOOL_QUIET:-false}\"")).passes();
    members(id, quiet.formatted(", defaultValue = \"${sys:quiet}\"")).misses();
    members(id, quiet.formatted("") + "String other = System.getenv(name);").misses();
    members(
            id,
            quiet.formatted("")
                + """
                class Defaults implements IDefaultValueProvider {
                  public String defaultValue(ArgSpec arg) { return System.getenv("TOOL_" + key(arg)); }
                }
                """)
        .passes();
  }

  @Test
  void globalOptionsReachSubcommands() {
    String id = "p6-global-flags";
    String tool =
        """
        class Shared { @Option(names = "--json"%s) boolean json; } // <- here
        @Command(name = "tool", subcommands = {Show.class, HelpCommand.class})
        class Tool { @Mixin Shared shared; }
        @Command(name = "show") class Show %s {}
        """;
    types(id, tool.formatted("", "")).misses();
    types(id, tool.formatted(", scope = ScopeType.INHERIT", "")).passes();
    types(id, tool.formatted("", "extends Shared")).passes();
  }

  @Test
  void commandsOfOneNameInTwoPackagesStayApart() {
    String list =
        """
        package tool.%s;
        import picocli.CommandLine.*;
        import tool.shared.*;
        @Command(name = "list") %s
        public class ListCommand { %s }
        """;
    files(
            LIMIT,
            "src/Tool.java",
            IMPORTS
                + "@Command(subcommands = {tool.a.ListCommand.class, tool.b.ListCommand.class}) class Tool {}",
            "src/a/ListCommand.java",
            list.formatted("a", "", "@ArgGroup Paging paging;"),
            "src/b/ListCommand.java",
            list.formatted("b", "// <- here", ""),
            "src/shared/Paging.java",
            "package tool.shared; class Paging { @picocli.CommandLine.Option(names = \"--limit\") int n; }")
        .misses("1 of 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        IMPORTS + "@Command class A { @Command void list(@Option(names = \"--NAME\") int n) {} }",
        IMPORTS
            + "class L { @Option(names = \"--NAME\") int n; } class A { { new CommandLine(this).addSubcommand(\"list\", new L()); } }",
        IMPORTS
            + "class A { void f() { var top = CommandSpec.create(); CommandSpec l = CommandSpec.create();"
            + " l.addOption(OptionSpec.builder(\"--NAME\").type(int.class).build()); top.addSubcommand(\"list\", l); } }",
        "import com.beust.jcommander.*; class P { @Parameter(names = \"--NAME\") int n; }"
            + " @Parameters(commandNames = \"list\") class L { @ParametersDelegate P p; }",
        "import com.beust.jcommander.*; class L { @Parameter(names = \"--NAME\") int n; }"
            + " class A { { JCommander.newBuilder().addCommand(\"list\", new L()); } }",
        "import org.kohsuke.args4j.*; import org.kohsuke.args4j.spi.*; class L { @Option(name = \"--NAME\") int n; }"
            + " class A { @SubCommands({@SubCommand(name = \"list\", impl = L.class)}) Object command; }",
        "import org.aesh.command.*; import org.aesh.command.option.*; @CommandDefinition(name = \"list\") class L { @Option int NAME; }"
            + " @GroupCommandDefinition(name = \"tool\", groupCommands = L.class) class A {}"
      })
  void everyParserDeclaresSubcommands(String code) {
    file(LIMIT, code.replace("NAME", "limit")).passes();
    file(LIMIT, code.replace("NAME", "depth")).misses();
  }

  @Test
  void theToolItselfIsNoSubcommand() {
    types(LIMIT, "@Command(name = \"search\") class A implements Runnable {}").isNotApplicable();
  }

  @Test
  void writeCommandsNeedADryRun() {
    String tool = "@Command class A { @Command void %s(@Option(names = \"%s\") boolean on) {} }";
    types("p5-dry-run", tool.formatted("delete", "--dryRun")).passes();
    types("p5-dry-run", tool.formatted("delete", "--all")).misses();
    types("p5-dry-run", tool.formatted("show", "--all")).isNotApplicable();
  }

  @Test
  void completionsMustBeGenerated() {
    String id = "p6-completions";
    types(id, "@Command(subcommands = picocli.AutoComplete.GenerateCompletion.class) class A {}")
        .passes();
    statements(id, "picocli.AutoComplete.bash(\"tool\", line);").passes();
    statements(id, "shell.bash(\"AutoComplete\");").misses();
  }

  @Test
  void librariesAreKnownByTheirImports() {
    types("p6-dependencies", "import com.google.gson.Gson; class A {}").passes("picocli", "gson");
    types("p6-dependencies", "// import com.google.gson.Gson;\nclass A {}").misses("JSON");
  }

  @Test
  void optionsFromATableMayHoldTheOneThatIsLookedFor() {
    statements(
            "p2-structured-output",
            """
        spec.addOption(OptionSpec.builder("--name").build());
        for (Row row : table) spec.addOption(OptionSpec.builder(row.name()).build());
        """)
        .isUnverified("not spelled out");
  }
}
