package dev.anc.source.java;

import dev.anc.check.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JavaPromptsTest extends JavaSnippets {
  private static final String PROMPTS = "p1-non-interactive-source";
  private static final String TERMINAL = "p1-tty-detection-source";
  private static final String ASK =
      "System.err.print(\"Name: \"); new Scanner(System.in).nextLine();";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (System.console() != null) { ASK }",
        "if (System.console() == null) { throw new IllegalStateException(); } ASK",
        "if (null == System.console()) System.exit(1); ASK",
        "var c = System.console(); if (c == null || !c.isTerminal()) return; c.readLine();",
        "boolean tty = System.console() != null; if (tty && args.length == 0) { ASK }",
        "Console c = System.console(); String s = c == null ? null : c.readLine();",
        "if (!options.assumeYes) { ASK }",
        "if (line.hasOption(\"force\")) return; ASK",
        "boolean go = force || System.console().readLine().isEmpty();"
      })
  void aGuardedPromptPasses(String code) {
    statements(PROMPTS, code.replace("ASK", ASK)).passes();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ASK",
        "System.console().readPassword(\"Password: \");",
        "IO.readln(\"Name? \");",
        "if (System.console() == null) { ASK }",
        "if (System.console() != null || args.length == 0) { ASK }",
        "if (System.console() == null) { log(); } ASK",
        "if (Help.Ansi.AUTO.enabled()) { ASK }",
        "if (CLibrary.isatty(1) == 1) { ASK }",
        "if (answer.equals(\"yes\")) { ASK }",
        "String prompt = args[0]; if (prompt != null) { ASK }"
      })
  void anOpenPromptMisses(String code) {
    statements(PROMPTS, code.replace("ASK", ASK) + " // <- here").misses();
  }

  @Test
  void theBranchWithoutAConsoleStillAsks() {
    statements(
            PROMPTS,
            """
            System.out.println("Go on? [y/N]");
            Console console = System.console();
            if (console != null) {
              console.readLine();
            } else {
              new BufferedReader(new InputStreamReader(System.in)).readLine(); // <- here
            }
            """)
        .misses("1 of 2");
  }

  @Test
  void aGuardInEveryCallerCounts() {
    members(
            PROMPTS,
            """
            boolean attended() { return System.console() != null; }
            void remove() { if (attended()) { question(); } }
            void question() { %s }
            """
                .formatted(ASK))
        .passes();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "String first = new Scanner(System.in).nextLine();",
        "var in = new BufferedReader(new InputStreamReader(System.in)); System.out.print(\"Rows: \"); while (in.readLine() != null) {}",
        "System.out.print(\"Name: \"); new Scanner(new File(args[0])).nextLine();",
        "String s = \"System.console().readLine()\"; // System.console().readLine();"
      })
  void readingDataIsNoPrompt(String code) {
    statements(PROMPTS, code).isNotApplicable();
  }

  @Test
  void anInteractiveOptionAsksOnlyWhenGiven() {
    members(PROMPTS, "@Option(names = \"--pin\", interactive = true) char[] pin;").passes();
    members(PROMPTS, "@Option(names = \"--pin\", interactive = true, required = true) char[] pin;")
        .misses();
  }

  @Test
  void promptsAndColourNeedATerminalTest() {
    statements(TERMINAL, "if (System.console() != null) { " + ASK + " }").passes();
    statements(TERMINAL, "Help.Ansi.AUTO.string(\"@|red no|@\");").passes();
    statements(TERMINAL, "if (Help.Ansi.AUTO.enabled()) { " + ASK + " }").misses();
    statements(TERMINAL, "String red = \"\\033[31m\"; // <- here").misses();
    statements(TERMINAL, "System.out.println(1);").isNotApplicable();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (name == null) { name = READ; }",
        "if (name == null || name.isBlank()) { String typed = READ; name = typed.strip(); }",
        "String who = name != null ? name : READ;",
        "if (loginArgs.user == null) { loginArgs.user = READ; }",
        "String who = line.getOptionValue(\"name\"); if (null == who && known) who = READ;"
      })
  void aPromptForAValueThatAnOptionGivesPasses(String code) {
    withNameOption(code).passes();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (name != null) { name = READ; }",
        "if (name == null) { log(); } else { name = READ; }",
        "if (name == null || expired) { name = READ; }",
        "if (name == null) { other = READ; }",
        "if (cache.user == null) { cache.user = READ; }"
      })
  void aPromptThatNoOptionReplacesMisses(String code) {
    withNameOption(code + " // <- here").misses();
  }

  private Verdict withNameOption(String code) {
    return members(
        PROMPTS,
        "@Option(names = \"--name\") String name; void work() {\n"
            + code.replace("READ", "System.console().readLine()")
            + "\n}");
  }
}
