package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.Machine;
import dev.anc.Scripts;
import dev.anc.Shell;
import dev.anc.target.Executables;
import dev.anc.target.Layout;
import dev.anc.text.ShellWords;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A project in each language is built with its own toolchain, then audited with no config. */
class BuiltProjectsTest {
  private static final String HELP = "Usage: greet [--help] NAME";
  private static final String SCRIPT = "console.log('" + HELP + "');\n";

  @TempDir Path root;

  @Test
  void java() throws IOException {
    new Layout(root)
        .file(
            "pom.xml",
            "<project><artifactId>greet</artifactId><version>1.2.3</version>"
                + "<properties><exec.mainClass>Greet</exec.mainClass></properties></project>")
        .file(
            "src/main/java/Greet.java",
            "public class Greet { public static void main(String[] a) { System.out.println(\""
                + HELP
                + "\"); } }");
    String jdk = ShellWords.quote(System.getProperty("java.home") + "/bin/");

    isUnverified("mvn package");
    build(jdk + "javac -d target/classes src/main/java/Greet.java");
    build(jdk + "jar cfe target/greet-1.2.3.jar Greet -C target/classes .");
    isProbed();
  }

  @Test
  void rust() throws IOException {
    Machine.needProgram("cargo");
    new Layout(root)
        .file("Cargo.toml", "[package]\nname = 'greet'\nversion = '1.2.3'\n")
        .file("src/main.rs", "fn main() { println!(\"" + HELP + "\"); }");

    isUnverified("cargo build");
    build("cargo build --offline --target-dir target");
    isProbed();
  }

  @Test
  void go() throws IOException {
    Machine.needProgram("go");
    new Layout(root)
        .file("go.mod", "module example.org/greet\n")
        .file(
            "cmd/greet/main.go",
            "package main\n\nimport \"os\"\n\nfunc main() { os.Stdout.WriteString(\""
                + HELP
                + "\\n\") }\n");

    isUnverified("go build -o bin/greet ./cmd/greet");
    build("GOPROXY=off go build -o bin/greet ./cmd/greet");
    isProbed();
  }

  @Test
  void python() throws IOException {
    python("def main():\n    print('" + HELP + "')\n");

    isProbed();
    assertThat(root.resolve("src/greet/__pycache__")).doesNotExist();
  }

  @Test
  void pythonWithoutItsDependenciesIsSaidNotToStart() throws IOException {
    python("import a_library_that_is_not_installed\n");

    Shell audit = audit("--check", "p3-version");

    assertThat(audit.row("p3-help").path("evidence").asText())
        .contains("cannot start", "a_library_that_is_not_installed");
    assertThat(audit.row("p3-help").path("skip_reason").asText()).isEqualTo("unverified");
    assertThat(audit.row("p3-version").path("skip_reason").asText()).isEqualTo("unverified");
  }

  @Test
  void javaScript() throws IOException {
    Machine.needProgram("node");
    new Layout(root)
        .file("package.json", "{\"name\": \"greet\", \"bin\": \"cli.js\"}")
        .file("cli.js", SCRIPT);

    isProbed();
  }

  @Test
  void typeScript() throws IOException {
    Machine.needProgram("node");
    String path =
        System.getenv("PATH")
            + ":"
            + System.getProperty("user.home")
            + "/.cache/anc-accuracy/node_modules/.bin";
    Optional<Path> tsc = new Executables(Map.of("PATH", path)).find("tsc");
    Machine.need(tsc.isPresent(), "tsc is not installed");
    new Layout(root)
        .file(
            "package.json",
            "{\"bin\": {\"greet\": \"dist/cli.js\"}, \"scripts\": {\"build\": \"tsc\"}}")
        .file(
            "tsconfig.json",
            "{\"compilerOptions\": {\"rootDir\": \"src\", \"outDir\": \"dist\", \"lib\": [\"es2020\"], \"types\": []}}")
        .file("src/cli.ts", "declare const console: { log(text: string): void };\n" + SCRIPT);

    isUnverified("npm run build");
    build(ShellWords.quote(tsc.orElseThrow().toString()));
    isProbed();
  }

  @Test
  void binChoosesAmongSeveralAndNeedsAProject() throws IOException {
    Path tool = Scripts.write(root, "echo '" + HELP + "'");
    new Layout(root)
        .file("package.json", "{\"bin\": {\"greet\": \"tool\", \"other\": \"other.js\"}}");

    isUnverified("--bin NAME: greet, other");
    assertThat(audit("--bin", "greet").row("p3-help").path("status").asText()).isNotEqualTo("skip");
    assertThat(audit("--bin", "gret").err()).contains("no executable named 'gret'", "greet, other");
    assertThat(Anc.run(tool, "--bin", "greet").err()).contains("--bin needs a project directory");
    assertThat(Anc.run("--command", "sh", "--bin", "greet").err())
        .contains("--bin needs a project directory");
  }

  private void python(String module) throws IOException {
    new Layout(root)
        .file("pyproject.toml", "[project]\nname = 'greeter'\nscripts.greet = 'greet.cli:main'\n")
        .file("src/greet/__init__.py", "")
        .file("src/greet/cli.py", module);
  }

  private void build(String line) {
    Shell built = Shell.run(root, Map.of(), line);
    assertThat(built.exitCode()).as(built.both()).isZero();
  }

  private Shell audit(String... options) {
    return Anc.run(
        Stream.concat(
                Stream.of(root.toString(), "--json", "--check", "p3-help"), Stream.of(options))
            .toArray());
  }

  private void isUnverified(String advice) {
    JsonNode row = audit().row("p3-help");

    assertThat(row.path("skip_reason").asText()).as(row.toString()).isEqualTo("unverified");
    assertThat(row.path("evidence").asText()).contains(advice).doesNotContain(root.toString());
  }

  private void isProbed() {
    Shell audit = audit();

    assertThat(audit.row("p3-help").path("status").asText()).as(audit.both()).isEqualTo("pass");
    assertThat(audit.json().at("/tool/name").asText()).isEqualTo("greet");
    assertThat(audit.json().path("results").toString()).doesNotContain(root.toString());
  }
}
