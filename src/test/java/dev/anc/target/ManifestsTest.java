package dev.anc.target;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anc.text.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManifestsTest {
  private static final String GO_MAIN = "// A tool.\npackage main\n\nfunc main() {}\n";

  @TempDir Path root;

  private Layout cargoWorkspace() throws IOException {
    return new Layout(root)
        .file(
            "Cargo.toml",
            """
            [workspace]
            members = ["crates/*", "tools/*", "xtask"]
            package.version = "0.7.0"
            dependencies.args = { package = "clap" }
            """)
        .file(
            "crates/a/Cargo.toml",
            """
            [package]
            name = "alpha"
            version.workspace = true
            [dependencies]
            args.workspace = true
            [dev-dependencies]
            serde_json = "1"
            """)
        .file("xtask/Cargo.toml", "[package]\nname = 'xtask'")
        .file("stray/Cargo.toml", "[package]\nname = 'stray'")
        .files("crates/a/src/main.rs xtask/src/main.rs stray/src/main.rs");
  }

  @Test
  void aCargoMemberInheritsFromItsWorkspace() throws IOException {
    Layout layout = cargoWorkspace();

    assertThat(layout.project().version()).contains("0.7.0");
    assertThat(layout.project().dependencies()).containsExactly("clap");
    assertThat(layout.found()).isEqualTo("alpha is not built; run `cargo build -p alpha`");
  }

  @ParameterizedTest
  @CsvSource({"release,debug", "debug,release"})
  void theNewestCargoBuildIsProbed(String stale, String fresh) throws IOException {
    Layout layout =
        cargoWorkspace()
            .executable("target/debug/alpha")
            .executable("target/release/alpha")
            .aged("target/" + stale + "/alpha");

    assertThat(layout.found()).isEqualTo("./target/" + fresh + "/alpha");
  }

  @Test
  void aMovedCargoTargetIsFoundAndNotNamed(@TempDir Path elsewhere) throws IOException {
    cargoWorkspace();
    new Layout(elsewhere).executable("debug/alpha");

    Executable found =
        Target.at(
                root,
                Config.NONE,
                new Executables(Map.of("CARGO_TARGET_DIR", elsewhere.toString())))
            .executable();

    assertThat(found.command()).containsExactly(elsewhere + "/debug/alpha");
    assertThat(found.typed()).containsExactly("./alpha");
  }

  @Test
  void severalExecutablesNeedANameUnlessOneIsNamedLikeTheProject() throws IOException {
    Layout layout =
        cargoWorkspace()
            .file(
                "tools/b/Cargo.toml",
                "[package]\nname = 'b'\nversion = '2.0.0'\n[[bin]]\nname = 'beta'\npath = 'run.rs'")
            .files("tools/b/run.rs")
            .executable("target/debug/beta");

    assertThat(layout.found()).endsWith("--bin NAME: alpha, beta, stray");
    assertThat(layout.target("beta").name()).isEqualTo("beta");
    assertThat(layout.target("beta").project().orElseThrow().version()).contains("2.0.0");
    assertThat(layout.project().entryFiles()).contains("tools/b/run.rs", "crates/a/src/main.rs");
    assertThatThrownBy(() -> layout.target("gamma"))
        .isInstanceOfSatisfying(
            InputException.class, e -> assertThat(e.hint()).contains("alpha, beta"));
    layout.file("package.json", "{\"name\": \"@scope/beta-cli\", \"workspaces\": [\"web\"]}");
    assertThat(layout.found()).isEqualTo("./target/debug/beta");
  }

  @Test
  void cargosDefaultRunDecides() throws IOException {
    Layout layout =
        new Layout(root)
            .file("Cargo.toml", "[package]\nname = 'a'\ndefault-run = 'two'")
            .files("src/bin/one.rs src/bin/two/main.rs");

    assertThat(layout.found()).isEqualTo("two is not built; run `cargo build`");
  }

  @ParameterizedTest
  @ValueSource(strings = {"notes", "bin/notes", "cmd/notes/notes"})
  void aGoBinaryIsFoundByItsMainPackage(String binary) throws IOException {
    Layout layout =
        new Layout(root)
            .file(
                "go.mod",
                "module example.org/notes/v2\nrequire (\n\texample.org/Flags v1.0.0\n\texample.org/x v1.0.0 // indirect\n)\n")
            .file("gen.go", "//go:build ignore\n\n" + GO_MAIN)
            .file("notes.go", "package notes\n")
            .file("cmd/notes/run.go", GO_MAIN)
            .file("cmd/server/main.go", GO_MAIN)
            .file("examples/one/main.go", GO_MAIN);

    assertThat(layout.project().entryFiles())
        .containsExactly("cmd/notes/run.go", "cmd/server/main.go");
    assertThat(layout.project().dependencies()).containsExactly("example.org/flags");
    assertThat(layout.found())
        .isEqualTo("notes is not built; run `go build -o bin/notes ./cmd/notes`");
    assertThat(layout.executable(binary).found()).isEqualTo("./" + binary);
  }

  static Stream<Arguments> pythonManifests() {
    return Stream.of(
        Arguments.of(
            "setup.py",
            """
            from setuptools import setup
            setup(
                name="my-notes",  # 'old = my_notes.old:main'
                version=find_version(),
                install_requires=["rich-click[x]>=1,<2"],
                entry_points={
                    "console_scripts": [
                        # "gone = my_notes.gone:main",
                        "notes = my_notes.cli:main",
                    ],
                    "pytest11": ["plugin = my_notes.plugin:hook"],
                },
            )
            """),
        Arguments.of(
            "setup.py",
            """
            import setuptools
            INSTALL_REQUIRES = ['rich-click']
            setuptools.setup(version='1.5', install_requires=INSTALL_REQUIRES, entry_points='''
                [console_scripts]
                notes=my_notes.cli:main
                [other]
                plugin=my_notes.plugin:hook
            ''')
            """),
        Arguments.of(
            "pyproject.toml",
            "[project]\nname='my-notes'\ndynamic=['version']\ndependencies=['Rich_Click[x]>=1']\n[project.scripts]\nnotes='my_notes.cli:main'"),
        Arguments.of(
            "pyproject.toml",
            "[tool.poetry]\nversion='1.5'\ndependencies={python='^3',rich-click='1'}\nscripts.notes='my_notes.cli:main'"),
        Arguments.of(
            "setup.cfg",
            """
            [metadata]
            version = attr: my_notes.__version__
            [options]
            install_requires =
              rich-click>=1
            [options.entry_points]
            console_scripts =
              notes = my_notes.cli:main
            """));
  }

  @ParameterizedTest
  @MethodSource("pythonManifests")
  void aConsoleScriptRunsFromSourceUntilItIsInstalled(String manifest, String text)
      throws IOException {
    Layout layout = new Layout(root).file(manifest, text);
    assertThat(layout.found()).contains("pip install -e .");

    layout.file("src/my_notes/__init__.py", "__version__ = '1.5'").files("src/my_notes/cli.py");
    assertThat(layout.project().version()).contains("1.5");
    assertThat(layout.project().dependencies()).containsExactly("rich-click");
    assertThat(layout.project().entryFiles()).containsExactly("src/my_notes/cli.py");
    assertThat(layout.found()).startsWith("python3 -B -c ").endsWith(" ./src");
    assertThat(layout.executable(".venv/bin/notes").found()).isEqualTo("./.venv/bin/notes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "package.json|{\"workspaces\": [\"packages/*\"]}|npm",
        "package.json|{\"workspaces\": {\"packages\": [\"./packages/**\"]}}|npm",
        "pnpm-workspace.yaml|packages: [packages/*]|pnpm"
      })
  void aNodeWorkspaceIsFollowedToItsCompiledEntry(String file, String text, String manager)
      throws IOException {
    Layout layout =
        new Layout(root)
            .file("package.json", "{}")
            .file(file, text)
            .file("other/package.json", "{\"bin\": {\"other\": \"a.js\"}}")
            .file(
                "packages/cli/package.json",
                """
                {"version": "4.0.0", "bin": {"notes": "lib/cli.js", "n": "./lib/cli.js"},
                 "scripts": {"build": "tsc"}, "dependencies": {"commander": "1"}}
                """)
            .file(
                "packages/cli/tsconfig.json",
                "// Output\n{\"compilerOptions\": {\"outDir\": \"lib\",}}")
            .files("packages/cli/src/cli.ts");
    assertThat(layout.found())
        .endsWith("`%s install && %s run build` in packages/cli".formatted(manager, manager));

    layout.executable("packages/cli/lib/cli.js");
    assertThat(layout.found()).contains("lacks its dependencies");

    layout.executable("node_modules/.bin/notes");
    assertThat(layout.found()).isEqualTo("./packages/cli/lib/cli.js");
    assertThat(layout.target().name()).isEqualTo("notes");
    assertThat(layout.project().version()).contains("4.0.0");
    assertThat(layout.project().entryFiles()).containsExactly("packages/cli/src/cli.ts");
    assertThat(layout.paths()).doesNotContain("packages/cli/lib/cli.js");
  }

  @Test
  void aScriptThatNeedsNodeSaysSoWhereThereIsNone() throws IOException {
    new Layout(root)
        .file("package.json", "{\"name\": \"@me/notes\", \"bin\": \"cli.js\"}")
        .files("cli.js");

    assertThat(Target.at(root, Config.NONE, new Executables(Map.of())).whyNoExecutable())
        .startsWith("notes needs node");
  }

  @Test
  void anotherPackagesProgramIsNeverProbed() throws IOException {
    Layout layout =
        new Layout(root)
            .file("package.json", "{\"bin\": \"node_modules/.bin/x\"}")
            .executable("node_modules/.bin/x");

    assertThat(layout.target().executable()).isNull();
  }

  static Stream<Arguments> broken() {
    return Stream.of(
        Arguments.of("pom.xml", "<project>\n<a></b>", "line 2: "),
        Arguments.of("pom.xml", "not xml", ""),
        Arguments.of("pom.xml", "<a>".repeat(5000), "it nests deeper"),
        Arguments.of("Cargo.toml", "[package]\nname = ", "line 2: "),
        Arguments.of("pyproject.toml", "\n[project", "line 2: "),
        Arguments.of("setup.cfg", "[metadata]\nname", "line 2: "),
        Arguments.of("package.json", "{\n,}", "line 2: "),
        Arguments.of("package.json", "[".repeat(5000), ""),
        Arguments.of("go.mod", "go 1.20", "it has no `module`"));
  }

  @ParameterizedTest
  @MethodSource("broken")
  void aBrokenManifestIsNamedAndTheRestIsRead(String name, String text, String cause)
      throws IOException {
    Layout layout = new Layout(root).file(name, text);
    assertThat(layout.found()).startsWith(name + " cannot be read");

    layout.file("cli/package.json", "{\"bin\": {\"notes\": \"run\"}}").executable("cli/run");
    assertThat(layout.project().problems())
        .singleElement()
        .asString()
        .startsWith(name + ": " + cause)
        .doesNotContain(root.toString());
    assertThat(layout.found()).isEqualTo("./cli/run");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "ISO-8859-1"})
  void aManifestReadsTheSameInEveryEncoding(String encoding) throws IOException {
    Map<String, String> manifests =
        Map.of(
            "pom.xml",
                "<?xml version='1.0' encoding='"
                    + encoding
                    + "'?>\r\n<project><version>1-é</version></project>",
            "Cargo.toml", "[package]\r\nversion = '1-é'\r\n",
            "package.json", "{\r\n\"version\": \"1-é\"}");
    for (String name : manifests.keySet()) {
      Layout layout =
          new Layout(root.resolve("for-" + name))
              .bytes(name, manifests.get(name).getBytes(encoding));

      assertThat(layout.project().version()).as(name).contains("1-é");
    }
  }

  @Test
  void aValueInSetupCfgGoesOnPastCommentsAndBlankLinesAtAnyLength() throws IOException {
    String text =
        "[options]\ninstall-requires = first\n# aside\n\n"
            + "  middle\n".repeat(100_000)
            + "  ; aside\n  last>=1\nzip_safe = no\n[metadata]\nversion = 2";
    Project project = new Layout(root).file("setup.cfg", text).project();

    assertThat(project.dependencies()).containsExactly("first", "last", "middle");
    assertThat(project.version()).contains("2");
  }

  @Test
  void aModuleThatIsCalledSetupIsNoManifest() throws IOException {
    String text = "def run():\n    setup(name='wizard', version='9')\n";
    assertThat(new Layout(root).file("setup.py", text).project().version()).isEmpty();
    assertThat(new Layout(root).file("setup.py", "import setuptools\n" + text).project().version())
        .contains("9");
  }
}
