package dev.anc.source.java;

import org.junit.jupiter.api.Test;

class JavaFrontEndTest extends JavaSnippets {
  private static final String ID = "p4-exit-codes";
  private static final String EXIT = "System.exit(3); // <- here\n";

  @Test
  void aFileThatDoesNotParseIsNamedAndTheRestIsJudged() {
    files(
            ID,
            "src/Broken.java",
            "class Broken {\n  int x = ;\n}",
            "src/Template.java",
            "class Template {\n\n  #if\n}",
            "src/A.java",
            "class A { { " + EXIT + "} }")
        .misses("src/Broken.java (line 2", "src/Template.java (line 3");
  }

  @Test
  void theNewestSyntaxIsRead() {
    file(
            ID,
            """
            import module java.base;
            sealed interface Shape {}
            record Dot(int x, int y) implements Shape {}
            void main() {
              int size = switch (shape) {
                case Dot(int x, _) when x > 0 -> x;
                case null, default -> {
                  System.exit(3); // <- here
                  yield 0;
                }
              };
            }
            """)
        .misses();
  }

  @Test
  void codeThatNestsDeeplyIsRead() {
    int depth = 5000;
    statements(ID, "if (a) {".repeat(depth) + EXIT + "}".repeat(depth)).misses();
    statements(ID, "int n = " + "(".repeat(depth) + 1 + ")".repeat(depth) + ";" + EXIT).misses();
    statements(ID, "if (a" + " && a".repeat(depth) + ") " + EXIT).misses();
    statements(ID, "b" + ".add(1)".repeat(depth) + ";" + EXIT).misses();
  }

  @Test
  void variablesThatDefineEachOtherEndTheSearch() {
    members(
            ID,
            "final String a = b, b = a; boolean on() { return on(); }"
                + "void f() { if (on() && a.equals(b)) System.getenv(a); "
                + EXIT
                + "}")
        .misses();
  }
}
