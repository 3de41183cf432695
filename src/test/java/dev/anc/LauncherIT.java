package dev.anc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.probe.Isolation;
import dev.anc.text.ShellWords;
import dev.anc.text.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged jar, through {@code bin/anc}. */
class LauncherIT {
  static final Path ANC = Path.of("bin/anc").toAbsolutePath();

  @TempDir Path folder;

  @Test
  void runsFromAnyDirectoryThroughALink() throws IOException {
    Files.createSymbolicLink(Files.createDirectory(folder.resolve("a b")).resolve("first"), ANC);
    Files.createSymbolicLink(folder.resolve("anc"), Path.of("a b/first"));
    Scripts.write(folder, "echo 'Usage: tool'");
    Shell run = Shell.run(folder, Map.of(), "./anc ./tool --check p3-help --json");
    assertThat(run.row("p3-help").path("status").asText()).isEqualTo("pass");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void buildsOnFirstUseAndAgainAfterAChange() throws IOException {
    Path clone = folder.resolve("clone");
    for (String part : List.of("bin", "src/main", "principles", "schema")) {
      Files.createDirectories(clone.resolve(part));
    }
    Files.copy(ANC, clone.resolve("bin/anc"), StandardCopyOption.COPY_ATTRIBUTES);
    Files.copy(Path.of("pom.xml"), clone.resolve("pom.xml"));
    Files.copy(Path.of("SKILL.md"), clone.resolve("SKILL.md"));
    String maven =
        "echo noise; echo built >> builds; cp '"
            + Path.of("target/anc.jar").toAbsolutePath()
            + "' target/anc.jar";
    Files.move(Scripts.write(folder, maven), folder.resolve("mvn"));
    Map<String, String> env =
        Map.of("PATH", folder + ":" + System.getenv("PATH"), "ANC_CLASS_ARCHIVE", "off");

    Shell first = Shell.run(clone, env, "bin/anc --version");
    assertThat(first.out()).matches("anc \\S+\n");
    assertThat(first.err()).contains("building");
    assertThat(Shell.run(clone, env, "bin/anc --version").err()).isEmpty();
    assertThat(
            Shell.run(clone, env, "touch -t 200001010000 target/anc.jar; bin/anc --version").err())
        .contains("building");
    assertThat(clone.resolve("builds")).hasContent("built\nbuilt");
  }

  @ParameterizedTest
  @CsvSource({"SCRATCH,INT", "SCRATCH,TERM", "SANDBOX,INT", "SANDBOX,TERM"})
  void anInterruptLeavesNoProcessNoFolderAndNoReport(Isolation isolation, String signal)
      throws Exception {
    Machine.needLinux();
    Machine.need(isolation);
    String seconds = Machine.uniqueSeconds();
    Path tool = Scripts.write(folder, "(setsid sleep " + seconds + " &); sleep " + seconds);
    Path temp = Files.createDirectory(folder.resolve("temp"));
    // A shell that starts the build in the background leaves SIGINT ignored; Python can undo that.
    String start =
        "import os, signal, sys; signal.signal(signal.SIGINT, signal.SIG_DFL); os.execv(sys.argv[1], sys.argv[1:])";
    ProcessBuilder builder =
        new ProcessBuilder(
            "python3",
            "-c",
            start,
            ANC.toString(),
            tool.toString(),
            "--isolation",
            Spelling.kebab(isolation),
            "--probe-timeout",
            "2m");
    builder.environment().put("TMPDIR", temp.toString());
    Process anc =
        builder.redirectErrorStream(true).redirectOutput(folder.resolve("said").toFile()).start();
    while (!Machine.runs(seconds) && anc.isAlive()) {
      Thread.sleep(50);
    }
    Shell.run(folder, Map.of(), "kill -" + signal + " " + anc.pid());

    assertThat(anc.waitFor()).isEqualTo(signal.equals("INT") ? 130 : 143);
    assertThat(Machine.runs(seconds)).isFalse();
    assertThat(temp).isEmptyDirectory();
    assertThat(folder.resolve("said")).isEmptyFile();
  }

  /** Programs that come first on PATH make this machine look like a Mac. */
  private Shell onAMac(String java) throws IOException {
    Files.move(Scripts.write(folder, "echo Darwin"), folder.resolve("uname"));
    Files.move(Scripts.write(folder, java), folder.resolve("java"));
    return Shell.run(
        folder,
        Map.of(
            "PATH",
            folder + ":" + System.getenv("PATH"),
            "JAVA_HOME",
            "",
            "ANC_CLASS_ARCHIVE",
            "off"),
        ShellWords.quote(ANC.toString()) + " --version");
  }

  @Test
  void theJavaStubOfAMacIsNoJava() throws IOException {
    Shell run = onAMac("echo 'Unable to locate a Java Runtime.' >&2; exit 1");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("no Java was found", "Install a JDK");
  }

  @Test
  void aMacGetsALocaleThatItHas() throws IOException {
    assertThat(onAMac("echo $LC_ALL").out()).isEqualTo("en_US.UTF-8\n");
  }

  @Test
  void withNoProcOrphansAreUnverifiedAndAProbeCannotEndItsCaller() throws IOException {
    Machine.need(Isolation.SANDBOX);
    Scripts.write(
        folder,
        "case $1 in serve) (sleep 20 >/dev/null 2>&1 &); exec sleep 20;; --version) kill 0;; *) echo 'Usage: tool FILE';; esac");
    Files.writeString(
        folder.resolve("anc.toml"),
        "[[scenario]]\nname = 's'\nkind = 'long-running'\nargs = ['serve']\n");
    String java = System.getProperty("java.home");
    Shell run =
        Shell.run(
            folder,
            Map.of(
                "JDK",
                java,
                "LD_LIBRARY_PATH",
                java + "/lib",
                "JAR",
                Path.of("target/anc.jar").toAbsolutePath().toString()),
            "bwrap --dev-bind / / --unshare-user --unshare-pid --new-session --tmpfs /proc \"$JDK/bin/java\" -jar \"$JAR\" ./tool --config anc.toml --check p6-sigterm-behavioral --check p3-version");
    assertThat(run.err()).contains("bubblewrap", "Landlock needs", "using scratch");
    assertThat(run.out()).contains("[FAIL]", "p3-version", "[SKIP]", "/proc");
  }
}
