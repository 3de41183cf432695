package dev.anc.source.java;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JavaErrorsTest extends JavaSnippets {
  @Test
  void exitCodesNeedNames() {
    types(
            "p4-exit-codes",
            """
            @Command(name = "sync") class Sync implements Callable<Integer> {
              public Integer call() {
                if (late) return 3; // <- here
                if (lost) System.exit(-1); // <- here
                Runtime.getRuntime().halt(ok ? 0 : 4); // <- here
                Supplier<Integer> size = () -> { return 5; };
                return CONFLICT;
              }
              int count() { return 7; }
            }
            class Sum implements Callable<Integer> { public Integer call() { return 42; } }
            """)
        .misses();
    statements("p4-exit-codes", "System.exit(USAGE); System.exit(1);").passes();
    statements("p4-exit-codes", "room.exit(2);").isNotApplicable();
  }

  @Test
  void anExitAwayFromTheEntryPointMisses() {
    file(
            "p4-process-exit",
            """
            import static java.lang.System.exit;
            class Logic {
              void main(int times) {}
              void stop() { exit(1); } // <- here
            }
            class Door { void exit(int n) {} void leave() { exit(1); } }
            """)
        .misses();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class A { public static void main(String... args) { System.exit(1); } }",
        "class A { void main() { System.exit(1); } }",
        "import module java.base; void main() { System.exit(1); }",
        "#!/usr/bin/java --source 25\nvoid main(String[] args) { System.exit(1); }",
        "import io.quarkus.picocli.runtime.annotations.*; @TopCommand class A { void run() { System.exit(1); } }",
        "import org.springframework.boot.CommandLineRunner; class A implements CommandLineRunner { void run() { System.exit(1); } }"
      })
  void everyKindOfEntryPointMayExit(String code) {
    file("p4-process-exit", code).passes("1 source file");
  }

  @Test
  void errorTypesAndTheirHome() {
    types("p4-error-types", "class Lost extends IOException {}").passes("Lost");
    types("p4-error-types", "class ErrorPrinter extends Printer {}").misses();
    files("p4-error-module", "src/Lost.java", "class Lost extends Exception {}").passes();
    members("p4-error-module", "class Lost extends Exception {} // <- here").misses();
  }

  @Test
  void picocliReportsUsageErrorsUnlessItIsToldNotTo() {
    String id = "p4-try-parse";
    statements(id, "new CommandLine(this).execute(args); // <- here").misses();
    statements(
            id,
            "var c = new CommandLine(this); c.setParameterExceptionHandler(h); c.execute(args);")
        .passes();
    statements(
            id,
            "try { new CommandLine(this).parseArgs(args); } catch (ParameterException e) { f(); }")
        .passes();
    statements(id, "new CommandLine(this).execute(\"--all\"); pool.execute(task);").isUnverified();
    statements(
            id,
            "io.micronaut.configuration.picocli.PicocliRunner.execute(App.class, args); // <- here")
        .misses();
  }

  @ParameterizedTest
  @CsvSource({
    "com.beust.jcommander.*, JCommander.newBuilder().build().parse(args), ParameterException",
    "org.apache.commons.cli.*, 'new DefaultParser().parse(options, args)', ParseException",
    "org.kohsuke.args4j.*, new CmdLineParser(bean).parseArgument(args), CmdLineException"
  })
  void otherParsersThrow(String imported, String parse, String error) {
    String main = "import " + imported + "; class A { static void main(String[] args) { %s } }";
    file("p4-try-parse", main.formatted(parse + ";")).misses();
    file("p4-try-parse", main.formatted("try { " + parse + "; } catch (" + error + " e) { f(); }"))
        .passes();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "switch (mode) { case \"fast\", \"slow\" -> go(); default -> throw new Bad(MESSAGE); }",
        "if (!Set.of(\"fast\", \"slow\").contains(mode)) throw new Bad(MESSAGE);",
        "if (mode.equals(\"fast\")) go(); else if (\"slow\".equals(mode)) go(); else err.println(MESSAGE);",
        "try { Mode.valueOf(mode); } catch (IllegalArgumentException e) { throw new Bad(MESSAGE); }"
      })
  void aRejectionMustListTheValues(String code) {
    String id = "p4-enumerate-valid-set";
    String tool = "@Option(names = \"--mode\") String mode; void run() { " + code + " }";
    members(id, tool.replace("MESSAGE", "\"Unknown mode \" + mode")).misses();
    members(id, tool.replace("MESSAGE", "\"Not a valid mode: \" + mode")).misses();
    members(id, tool.replace("MESSAGE", "\"Unknown mode; use one of fast, slow\"")).passes();
    members(id, "void run(String mode) { " + code.replace("MESSAGE", "\"Unknown mode\"") + " }")
        .isUnverified();
  }

  @Test
  void tracesNeedADebugSetting() {
    statements(
            "p4-stack-trace-source",
            """
            e.printStackTrace(); // <- here
            e.printStackTrace(spec.commandLine().getErr()); // <- here
            if (verbose) log(); else e.printStackTrace(System.err); // <- here
            if (options.isDebug()) e.printStackTrace();
            if (printExceptions()) e.printStackTrace();
            if (System.getenv("TOOL_DEBUG") != null) e.printStackTrace();
            PrintWriter out = new PrintWriter(new StringWriter());
            e.printStackTrace(out);
            logger.error("failed", e);
            """)
        .misses();
    statements("p4-stack-trace-source", "if (!debug) return; e.printStackTrace();").passes();
  }

  @Test
  void anEmptyCatchNeedsAReason() {
    statements("code-swallowed-exception", "/* <- here */ try { f(); } catch (IOException e) {}")
        .misses();
    statements(
            "code-swallowed-exception",
            """
            try { f(); } catch (IOException ignored) {}
            try { f(); } catch (IOException _) {}
            try { f(); } catch (IOException e) { /* already gone */ }
            try { f(); } catch (IOException e) {} // already gone
            try { f(); } catch (IOException e) { g(); }
            """)
        .passes();
  }

  @Test
  void aCommandLineMayComeInAsAParameter() {
    String id = "p4-try-parse";
    String start = "int start(CommandLine line, String[] args) { return line.execute(args); }";
    String make =
        "\nint run(String[] args) { var c = new CommandLine(this); %s return start(c, args); }";
    members(id, start + " // <- here" + make.formatted("")).misses();
    members(id, start + make.formatted("c.setParameterExceptionHandler(h);")).passes();
    members(id, start).isUnverified();
  }

  @Test
  void aTraceMayBePrintedAsText() {
    statements(
            "p4-stack-trace-source",
            """
        System.err.println("Sorry: " + Throwables.getStackTraceAsString(e)); // <- here
        System.out.print(ExceptionUtils.getStackTrace(e)); // <- here
        System.err.println("at " + e.getStackTrace()[0]);
        logFile.println(ExceptionUtils.getStackTrace(e));
        if (verbose) System.err.println(ExceptionUtils.getStackTrace(e));
        """)
        .misses();
  }
}
