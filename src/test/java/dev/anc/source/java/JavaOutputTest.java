package dev.anc.source.java;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JavaOutputTest extends JavaSnippets {
  @Test
  void errorsMustAvoidStdout() {
    statements(
            "p2-output-module",
            """
            System.out.println("Error: no such list"); // <- here
            try { f(); } catch (IOException e) { System.out.println(e.getMessage()); } // <- here
            if (args.length == 0) { System.out.println("Name a list"); System.exit(1); } // <- here
            if (done) { System.out.println("All done"); System.exit(0); }
            System.out.println("Errors: " + count);
            System.err.println("Error: no such list");
            """)
        .misses();
    statements("p2-output-module", "System.out.println(rows);").passes();
  }

  @Test
  void printsBelongToTheOutputCode() {
    file(
            "p7-naked-println",
            """
            import static java.lang.System.out;
            class Logic {
              void f() { out.println(1); } // <- here
              void g() { rows.forEach(System.out::println); } // <- here
              void h() { IO.println(1); } // <- here
              void i(java.io.PrintWriter out) { out.println(1); System.err.println(1); }
            }
            """)
        .misses();
    files("p7-naked-println", "src/Printer.java", "class Printer { { System.out.print(1); } }")
        .passes();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "String red = \"\\u001B[31m\";",
        "String red = (char) 27 + \"[31m\";",
        "String red = \"\\033[\" + code + \"m\"; // NO_COLOR",
        "String red = \"\\033[1;31m\"; System.getenv(\"TOOL_NO_COLOR\");",
        "String red = \"\\033[31m\"; builder.environment().put(\"NO_COLOR\", \"1\");",
        "Help.Ansi.ON.string(\"@|red no|@\");",
        "org.fusesource.jansi.Ansi.ansi().fgRed().a(1);"
      })
  void colourThatIgnoresNoColorMisses(String code) {
    statements("p6-no-color", code).misses();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "System.getenv(\"NO_COLOR\");",
        "final String name = \"NO_COLOR\"; System.getenv().containsKey(name);",
        "environment.get(Names.NO_COLOR);",
        "CommandLine.Help.Ansi.AUTO.enabled();"
      })
  void readingNoColorPasses(String code) {
    statements("p6-no-color", "String red = \"\\033[31m\"; " + code).passes();
  }

  @Test
  void otherEscapeCodesAreNoColour() {
    statements(
            "p6-no-color",
            """
            String clear = "\\033[2K" + "\\033[" + rows + "A";
            text.replace("\\033[0m", "");
            Pattern codes = Pattern.compile("\\u001B\\\\[[0-9;]*m");
            """)
        .isNotApplicable();
  }

  @Test
  void lessCommonJsonLibrariesAndWrittenCompletionsCount() {
    file(
            "p6-dependencies",
            "import picocli.CommandLine; import net.minidev.json.JSONValue; class A {}")
        .passes("json-smart");
    members("p6-completions", "String zsh = \"#compdef tool\";").passes();
  }

  @Test
  void aClientForReportsIsNoOutputCode() {
    String code = "class A { void work() { System.out.println(1); } }";
    files("p7-naked-println", "src/tool/WeatherReportClient.java", code).misses();
    files("p7-naked-println", "src/tool/ClientReport.java", code).passes();
  }

  @Test
  void aPackageOfPrintersIsAHomeThoughItIsHandedItsStream() {
    String prints = "class A { void work() { System.out.println(1); } }";
    String writes = "class Rows { void show(java.io.PrintStream to) { to.println(1); } }";
    files(
            "p2-output-module",
            "A.java",
            prints,
            "B.java",
            prints,
            "C.java",
            prints,
            "printer/Rows.java",
            writes)
        .passes("printer/");
    files(
            "p2-output-module",
            "A.java",
            prints,
            "B.java",
            prints,
            "C.java",
            prints,
            "store/Rows.java",
            writes)
        .misses();
  }
}
