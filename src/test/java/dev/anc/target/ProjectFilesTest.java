package dev.anc.target;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.anc.Shell;
import dev.anc.text.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectFilesTest {
  @TempDir Path root;

  @Test
  void ignoreFilesHoldOutsideARepositoryAndTheNearestDecides() throws IOException {
    Layout layout =
        new Layout(root)
            .bytes(
                ".gitignore",
                "\ufeff*.log\r\n/top.py\r\ncache/\r\n".getBytes(StandardCharsets.UTF_16LE))
            .file("a/.gitignore", "!keep.log\n")
            .files("x.log top.py a/top.py a/keep.log a/lost.log a/cache/b.py b/cache");

    assertThat(layout.paths())
        .containsExactly(".gitignore", "a/.gitignore", "a/keep.log", "a/top.py", "b/cache");
  }

  @Test
  void rulesAboveTheProjectHoldInsideItsRepository() throws IOException {
    new Layout(root)
        .git("init -q")
        .file(".git/info/exclude", "mine.py\n")
        .file(".gitignore", "/apps/cli/old.py\n")
        .files(
            "apps/cli/mine.py apps/cli/old.py apps/cli/new.py apps/cli/sub/.git apps/cli/sub/a.py");

    assertThat(new Layout(root.resolve("apps/cli")).paths()).containsExactly("new.py");
  }

  @Test
  void aRepositoryThatIgnoresTheWholeProjectSaysNothingAboutIt() throws IOException {
    new Layout(root)
        .git("init -q")
        .git("commit -q --allow-empty -m first")
        .file(".gitignore", "*\n")
        .files("app/a.py");
    Layout app = new Layout(root.resolve("app"));

    assertThat(app.paths()).containsExactly("a.py");
    assertThat(app.project().commit()).isEmpty();
  }

  @Test
  void linksAndPipesNeitherLoopNorBlock() throws IOException {
    Layout layout = new Layout(root.resolve("app")).files("src/a.py NOTES.md ../outside.md");
    Shell.run(
        layout.root(),
        Map.of(),
        "ln -s .. src/up; ln -s self self; ln -s a.py src/b.py; ln -s NOTES.md AGENTS.md;"
            + " ln -s ../outside.md out.md; mkfifo pipe.py src/.gitignore package.json");

    assertThat(layout.paths()).containsExactly("AGENTS.md", "NOTES.md", "src/a.py");
    assertThat(layout.project().problems())
        .containsExactly("src/.gitignore: it is not a regular file");
  }

  @Test
  void aFolderThatCannotBeOpenedIsNamedAndTheRestIsListed() throws IOException {
    Layout layout = new Layout(root).files("a.py closed/b.py");
    File closed = root.resolve("closed").toFile();
    assumeTrue(
        closed.setReadable(false) && !closed.canRead(),
        "root can read any folder; RobustnessIT covers it");

    assertThat(layout.paths()).containsExactly("a.py");
    assertThat(layout.project().problems()).containsExactly("closed: permission denied");
    assertThat(closed.setReadable(true)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "node_modules/x/a.js,,false",
    "vendor/x/a.go,,false",
    "src/third_party/a.py,,false",
    "myenv/lib/a.py,myenv/pyvenv.cfg,false",
    "target/a.java,pom.xml,false",
    "app/build/a.java,app/build.gradle,false",
    "dist/a.js,package.json,false",
    "build/lib/a.py,pyproject.toml,false",
    "api/a.pb.go,,false",
    "a_pb2.py,,false",
    "web/a.min.js,,false",
    "src/a.js,src/a.ts,false",
    "src/main/java/app/target/A.java,pom.xml,true",
    "src/main/java/app/vendor/A.java,pom.xml,true",
    "src/target/mod.rs,Cargo.toml,true",
    "build/a.py,pyproject.toml build/__init__.py,true",
    "build/a.go,go.mod package.json,true",
    "cmd/vendor/a.go,go.mod,true",
    "src/admin.js,,true"
  })
  void onlyTheAuthorsFilesAreKept(String path, String others, boolean kept) throws IOException {
    Layout layout = new Layout(root).files(path + " " + Objects.toString(others, ""));

    assertThat(layout.paths().contains(path)).isEqualTo(kept);
  }

  @Test
  void aMinifiedScriptIsKnownByItsLines() throws IOException {
    Layout layout =
        new Layout(root)
            .file("packed.js", "a=f(b);".repeat(2000))
            .file("long.js", "a=f(b);\n".repeat(2000));

    assertThat(layout.paths()).containsExactly("long.js");
  }

  @ParameterizedTest
  @CsvSource({
    "src/main/java/com/example/test/ATest.java,MAIN",
    "src/com/example/A.java,MAIN",
    "cli/src/test/java/A.java,TEST",
    "src/integrationTest/java/A.java,TEST",
    "examples/one/src/main/java/A.java,TEST",
    "benches/a.rs,TEST",
    "example-templates/one/src/main.rs,TEST",
    "plugin-samples/a.go,TEST",
    "example_tool/a.py,MAIN",
    "src/example-loader/a.ts,MAIN",
    "demo.py,TEST",
    "demo_colours.js,TEST",
    "demography.py,MAIN",
    "app/demo.py,MAIN",
    "src/tests.rs,TEST",
    "pkg/a_test.go,TEST",
    "pkg/_tests/data/a.json,TEST",
    "pkg/testdata/a.go,TEST",
    "cmd/test/a.go,MAIN",
    "src/commands/test.ts,MAIN",
    "src/latest/contest.py,MAIN",
    "app/test_a.py,TEST",
    "src/a.spec.ts,TEST",
    "docs/snippet.py,TEST",
    "docs/guide.md,MAIN",
    "app/docs/render.py,MAIN",
    "build.rs,TOOLING",
    "src/build.rs,MAIN",
    "setup.py,TOOLING",
    "app/setup.py,MAIN",
    "noxfile.py,TOOLING",
    "eslint.config.js,TOOLING",
    "src/app.config.ts,MAIN",
    "buildSrc/src/main/java/A.java,TOOLING",
    "xtask/src/main.rs,TOOLING",
    ".github/a.js,TOOLING",
    "scripts/release.py,TOOLING",
    "src/tools/a.py,MAIN"
  })
  void aFileHasTheRoleOfItsPlaceInTheProject(String path, ProjectFile.Role role)
      throws IOException {
    Layout layout = new Layout(root.resolve("tests/examples/app")).files("Cargo.toml " + path);

    assertThat(layout.project().files()).contains(new ProjectFile(path, role, 0));
  }

  @Test
  void aScriptsFolderIsTheProductsWhenAManifestNamesAnEntryInIt() throws IOException {
    Layout layout =
        new Layout(root)
            .file("package.json", "{\"bin\": \"scripts/cli\"}")
            .files("scripts/cli scripts/util.js");

    assertThat(layout.project().files())
        .hasSize(3)
        .allMatch(file -> file.role() == ProjectFile.Role.MAIN);
  }

  @Test
  void tooManySourceFilesAreRefusedWithTheWayToNarrowIt() throws IOException {
    new Layout(root)
        .file("package.json", "{\"version\": \"1.2.3\"}")
        .files("a.js b.js c/d.js e.md");
    Project large = new Project(root, null, Map.of(), 2);

    assertThat(new Project(root, null, Map.of(), 3).files()).hasSize(5);
    assertThatThrownBy(large::files)
        .hasMessageContaining("more than 2 source files")
        .isInstanceOfSatisfying(
            InputException.class, e -> assertThat(e.hint()).contains(".gitignore"));
    assertThat(large.version()).contains("1.2.3");
  }

  @Test
  void allBelowACompilersOutputIsLeftOutAndItsNamesakesAreKept() throws IOException {
    Layout layout =
        new Layout(root)
            .file("app/package.json", "{}")
            .file("app/tsconfig.json", "{\"compilerOptions\": {\"outDir\": \"lib\"}}")
            .files("app/lib/a.js app/lib/deep/b.js app/library/c.js lib/d.js");

    assertThat(layout.paths())
        .filteredOn(path -> path.endsWith(".js"))
        .containsExactly("app/library/c.js", "lib/d.js");
  }
}
