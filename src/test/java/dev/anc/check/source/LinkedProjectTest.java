package dev.anc.check.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Scripts;
import dev.anc.check.Verdict;
import dev.anc.cli.Anc;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A project is judged as a whole, from where its manifests say that it starts. */
class LinkedProjectTest {
  private static final String PYPROJECT =
      "[project]\nname = 'desk'\n[project.scripts]\ndesk = 'desk.app:begin'";
  private static final String PACKAGE = "{\"name\": \"desk\", \"bin\": \"bin/desk.js\"}";
  private static final String POM =
      "<project><artifactId>desk</artifactId><properties><mainClass>d.Main</mainClass></properties></project>";
  private static final String PY_TRACE = "import traceback\ndef f(): traceback.print_exc()";
  private static final String JS_TRACE = "console.trace()";
  private static final String JAVA_TRACE = " { void f(Exception e) { e.printStackTrace(); } }";

  @TempDir Path folder;

  private Verdict judge(String id, String... files) {
    return Snippets.judgeAsGiven(folder, id, files);
  }

  private Verdict traces(String... files) {
    return judge("p4-stack-trace-source", files);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      import os                                   | false
      from . import other                         | false
      from .parts import logs                     | true
      import desk.parts.logs                      | true
      from desk.parts.logs import f               | true
      from . import ring                          | true
      LAZY = 'desk.parts.logs:f'                  | true
      import importlib; importlib.import_module(n) | true
      from . import broken                        | true
      """)
  void pythonFollowsImportsThroughCyclesAndBrokenFiles(String start, boolean reaches) {
    Verdict row =
        traces(
            "pyproject.toml",
            PYPROJECT,
            "desk/__init__.py",
            "",
            "desk/app.py",
            start,
            "desk/other.py",
            "",
            "desk/ring.py",
            "from . import app\nfrom .parts import logs",
            "desk/broken.py",
            "def (((",
            "desk/parts/logs.py",
            PY_TRACE);
    assertThat(row.row().status().isMiss()).isEqualTo(reaches);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      require('fs')                     | false
      require('../package.json')        | false
      require('../src/log')             | true
      import('../dist/log.js')          | true
      export * from '@/log'             | true
      require('../dist/bundle.cjs')     | true
      require(process.argv[2])          | true
      """)
  void nodeFollowsImportsBehindBuildsAndAliases(String start, boolean reaches) {
    Verdict row =
        traces(
            "package.json",
            PACKAGE,
            "bin/desk.js",
            start,
            "src/log.ts",
            JS_TRACE + " // <- here",
            "pack.js",
            JS_TRACE);
    assertThat(row.row().status().isMiss()).isEqualTo(reaches);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      int n;          | class Log                  | false
      Log log;        | class Log                  | true
      Sink sink;      | class Log implements Sink  | true
      String s = "d.Log"; | class Log              | true
      int n;          | @Component class Log       | true
      """)
  void javaFollowsNamesInterfacesAndAnnotations(String field, String head, boolean reaches) {
    Verdict row =
        traces(
            "pom.xml",
            POM,
            "src/main/java/d/Main.java",
            "class Main { " + field + " }",
            "src/main/java/d/Sink.java",
            "interface Sink {}",
            "src/main/java/d/Log.java",
            head + JAVA_TRACE);
    assertThat(row.row().status().isMiss()).isEqualTo(reaches);
  }

  @Test
  void goAndRustFollowPackagesAndCrates() {
    String log = "package logs\nimport \"runtime/debug\"\nfunc F() { debug.PrintStack() }";
    String main = "package main\n%s\nfunc main() {}";
    traces("go.mod", "module x.test/desk", "main.go", main.formatted(""), "logs/a.go", log)
        .passes();
    traces(
            "go.mod",
            "module x.test/desk",
            "main.go",
            main.formatted("import _ \"x.test/desk/logs\""),
            "logs/a.go",
            log)
        .misses();
    Function<String, Verdict> crates =
        needs ->
            judge(
                "code-unwrap",
                "Cargo.toml",
                "[package]\nname = 'desk'\n[workspace]\nmembers = ['core']\n" + needs,
                "src/main.rs",
                "fn main() {}",
                "core/Cargo.toml",
                "[package]\nname = 'desk-core'",
                "core/src/lib.rs",
                "fn f() { g().unwrap(); }");
    crates.apply("").passes();
    crates.apply("[dependencies]\ndesk-core = { path = 'core' }").misses();
  }

  @Test
  void withNoKnownStartEveryFileIsJudged() {
    traces("desk/logs.py", PY_TRACE).misses();
  }

  @Test
  void anEntryFileIsNeverDropped() {
    String generated = "# This file was generated. Do not edit.\n";
    traces("pyproject.toml", PYPROJECT, "desk/app.py", generated + PY_TRACE).misses();
    traces(
            "pyproject.toml",
            PYPROJECT,
            "desk/app.py",
            "from . import x",
            "desk/x.py",
            generated + PY_TRACE)
        .passes();
    traces(
            "Log.java",
            "// This source file was generated by the Gradle 'init' task.\nclass Log" + JAVA_TRACE)
        .misses();
  }

  @Test
  void eachFileThatIsLeftOutIsListedWithItsReason() {
    Path project =
        Snippets.write(
            folder,
            "pyproject.toml",
            PYPROJECT,
            "desk/app.py",
            "",
            "desk/spare.py",
            "",
            "tests/test_a.py",
            "",
            "noxfile.py",
            "",
            "vendor/lib.py",
            "",
            ".gitignore",
            "local.py",
            "local.py",
            "");
    assertThat(Anc.run(project, "--list-files").out().lines())
        .containsExactly(
            "judged    desk/app.py",
            "left out  desk/spare.py: no program of the project imports it",
            "left out  local.py: git ignores it",
            "left out  noxfile.py: a build script or a developer's tool",
            "left out  tests/test_a.py: a test or an example",
            "left out  vendor/: vendored, built or generated");
    assertThat(Anc.run(project, "--list-files", "--json").json().at("/left_out/0/path").asText())
        .isEqualTo("desk/spare.py");
    assertThat(Anc.run("--command", "sh", "--list-files").err())
        .contains("needs a project directory");
  }

  @Test
  void anActionInAnotherFileMayPrint() {
    String program =
        "const { program } = require('commander')\nprogram.option('--quiet')\nconst sum = require('../src/sum')\n";
    String sum = "module.exports = function sum() { console.log(3) }";
    judge(
            "p7-naked-println",
            "package.json",
            PACKAGE,
            "bin/desk.js",
            program + "program.command('sum').action(sum)",
            "src/sum.js",
            sum)
        .passes();
    judge(
            "p7-naked-println",
            "package.json",
            PACKAGE,
            "bin/desk.js",
            program + "program.action(() => 1 + sum())",
            "src/sum.js",
            sum)
        .misses();
    judge(
            "p7-naked-println",
            "pyproject.toml",
            PYPROJECT,
            "desk/app.py",
            "import argparse\nfrom . import sums\np = argparse.ArgumentParser()\np.add_argument('--quiet', action='store_true')\np.set_defaults(func=sums.run)",
            "desk/sums.py",
            "def run(args): print(3)")
        .passes();
  }

  @Test
  void aPrintCountsOnlyWhereAMaintainerWouldMoveIt() {
    String parser =
        "import argparse\np = argparse.ArgumentParser()\np.add_argument('%s', action='store_true')\np.parse_args()";
    Function<String, Verdict> quiet =
        code -> judge("p7-naked-println", "app.py", parser.formatted("--quiet"), "work.py", code);
    quiet.apply("def save(): print('saved')").misses();
    quiet.apply("def summary():\n print(1)\n print(2)\n print(3)").passes();
    quiet.apply("def pick():\n print('a or b')\n input('Which? ')").passes();
    judge(
            "p7-naked-println",
            "app.py",
            parser.formatted("--all"),
            "work.py",
            "def save(): print('saved')")
        .isNotApplicable();
  }

  @Test
  void anyDeclaredSwitchMayGuardAPrompt() {
    Function<String, Verdict> guarded =
        name ->
            judge(
                "p1-non-interactive-source",
                "app.py",
                "import click\n@click.command()\n@click.option('--replace', is_flag=True)\n@click.option('--verbose', is_flag=True)\ndef main(): pass",
                "work.py",
                "def save(%s):\n if not %s:\n  input('Go on? ')".formatted(name, name));
    guarded.apply("replace").passes();
    guarded.apply("exists").misses();
    guarded.apply("verbose").misses();
  }

  @Test
  void theTwoRowsOnPromptsAgree() {
    String code = "import sys\nrich = sys.stdin.isatty()\ndef ask(): input('Go on? ') # <- here";
    judge("p1-non-interactive-source", "app.py", code).misses();
    judge("p1-tty-detection-source", "app.py", code).misses();
  }

  @Test
  void aLibraryMayComeThroughAModuleOfTheProject() {
    judge(
            "p1-non-interactive-source",
            "app.py",
            "from .compat import click\nclick.confirm('Sure?')")
        .misses();
    judge("p6-no-color", "app.js", "import { chalk } from './deps.js'\nconsole.log(chalk.red('x'))")
        .misses();
  }

  @Test
  void thereIsNoneOnlyInATreeThatWasRead() {
    judge("p5-dry-run", "app.py", "import fire\nfire.Fire(Desk)").isUnverified("build the tool");
    judge("p4-try-parse", "app.py", "import fire\nfire.Fire(Desk)").isUnverified("uses fire");
    judge("p5-dry-run", "app.py", "import click\n@click.command()\ndef main(): pass")
        .isNotApplicable();
  }

  @Test
  void theBuiltToolsHelpIsSuchATree() {
    Function<String, String> skipOf =
        command -> {
          Path project =
              Snippets.write(folder, "app.py", "import fire", ".anc.toml", "command = ['./tool']");
          Scripts.write(
              project, "printf 'Usage: tool COMMAND\\n\\nCommands:\\n  " + command + "  Do it\\n'");
          return Anc.run(
                  project, "--check", "p5-dry-run", "--check", "p3-help", "--no-explore", "--json")
              .json()
              .at("/results/1/skip_reason")
              .asText();
        };
    assertThat(skipOf.apply("show")).isEqualTo("not-applicable");
    assertThat(skipOf.apply("delete")).isEqualTo("unverified");
  }

  @Test
  void aClientOfAnUnknownLibraryIsNotAbsent() {
    judge(
            "p6-timeout",
            "package.json",
            "{\"dependencies\": {\"desk-api-client\": \"1\"}}",
            "a.js",
            "f()")
        .isUnverified("desk-api-client");
    judge("p6-timeout", "package.json", "{\"dependencies\": {\"desk\": \"1\"}}", "a.js", "f()")
        .isNotApplicable();
  }
}
