package dev.anc.check.source;

import dev.anc.check.Verdict;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Which of a repository's code is judged as the tool's. */
class ProductCodeTest extends SnippetChecks {
  private static final String ID = "code-swallowed-exception";
  private static final String SWALLOWS = "try { f(); } catch (e) {}";
  private static final String GO_MAIN = "package main\nfunc main() {}";
  private static final String POM = "<project><artifactId>tool</artifactId></project>";

  ProductCodeTest() {
    super("main.go");
  }

  private Verdict besideAGoTool(String... pathsAndTexts) {
    Stream<String> tool = Stream.of("go.mod", "module tool", "main.go", GO_MAIN);
    return files(ID, Stream.concat(tool, Stream.of(pathsAndTexts)).toArray(String[]::new));
  }

  @Test
  void theWebPageOfACompiledToolIsNotTheTool() {
    besideAGoTool("ui/page.js", SWALLOWS).isNotApplicable();
  }

  @Test
  void javaScriptCountsWhereAProgramIsWrittenInIt() {
    besideAGoTool(
            "package.json",
            "{\"name\": \"a\", \"bin\": \"run.js\"}",
            "run.js",
            "require('./ui/page');",
            "ui/page.js",
            SWALLOWS)
        .misses();
  }

  @Test
  void aJavaScriptProgramNeedNotBeBuilt() {
    besideAGoTool(
            "package.json",
            "{\"name\": \"a\", \"bin\": \"dist/bundle.js\"}",
            "src/work.ts",
            SWALLOWS)
        .misses();
  }

  @Test
  void aLooseScriptIsToolingButAPythonProjectIsNot() {
    String bare = "try:\n  f()\nexcept:\n  pass\n";
    files("code-bare-except", "pom.xml", POM, "publish.py", bare).isNotApplicable();
    files("code-bare-except", "pom.xml", POM, "py/setup.py", "", "py/tool/run.py", bare).misses();
  }

  @Test
  void aModuleThatSupportsTestsIsLeftOut() {
    String code = "class A { void f() { try { g(); } catch (Exception e) {} } }";
    files(ID, "tool-testkit/src/main/java/A.java", code, "src/main/java/B.java", "class B {}")
        .passes();
    files(ID, "tool-core/src/main/java/A.java", code).misses();
  }

  @Test
  void aBundledProgramInAFolderCountsBesideAnotherLanguage() {
    besideAGoTool(
            "client/package.json",
            "{\"name\": \"a\", \"bin\": \"dist/bundle.js\"}",
            "client/src/work.ts",
            SWALLOWS)
        .misses();
  }

  @Test
  void aPackageWithNoProgramOnlyServesTheMaintainers() {
    besideAGoTool("package.json", "{\"name\": \"a\"}", "warm-up.js", SWALLOWS).isNotApplicable();
  }

  @Test
  void aScriptWithNoExtensionIsToldByItsFirstLine() {
    String script = "#!/usr/bin/env python3\ntry:\n  f()\nexcept:\n  pass\n";
    files("code-bare-except", "pom.xml", POM, "bin/publish", script).isNotApplicable();
    files("code-bare-except", "bin/publish", script).misses();
  }
}
