package dev.anc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The class archive that {@code bin/anc} keeps in the user's cache. */
class ClassArchiveIT {
  private static final String FROM_ARCHIVE = "dev.anc.cli.Cli source: shared objects file";

  @TempDir Path folder;

  @Test
  void twoFirstRunsMakeOneArchiveWhichIsKeptUntilTheJavaChanges() throws IOException {
    Path java = Files.createDirectories(folder.resolve("jdk/bin")).resolve("java");
    String real = Path.of(System.getProperty("java.home"), "bin/java").toString();
    Files.move(
        Scripts.write(
            folder,
            "case \"$*\" in *-Xshare:dump*) echo dump >> dumps;; esac; exec '" + real + "' \"$@\""),
        java);
    String anc = "JAVA_HOME=jdk anc --version";
    assertThat(run(anc + " & " + anc + "; wait").both()).matches("(anc \\S+\n){2}");
    assertThat(run("cd cache/anc/*; ls").out()).isEqualTo("classes.jsa\njar\njava\n");

    Files.delete(folder.resolve("dumps"));
    assertThat(loaded(anc)).contains(FROM_ARCHIVE);
    assertThat(folder.resolve("dumps")).doesNotExist();

    assertThat(loaded("touch -t 200001010000 jdk/bin/java; " + anc)).contains(FROM_ARCHIVE);
    assertThat(folder.resolve("dumps")).hasContent("dump");

    Shell damaged =
        run("for f in cache/anc/*/classes.jsa; do rm -f $f; echo junk > $f; done; " + anc);
    assertThat(damaged.both()).matches("anc \\S+\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "touch cache;",
        "unset HOME XDG_CACHE_HOME;",
        "ANC_CLASS_ARCHIVE=off",
        "ANC_PROBE_DEPTH=1"
      })
  void itRunsWithoutOne(String setting) {
    assertThat(run(setting + " anc --version").both()).matches("anc \\S+\n");
    assertThat(Files.exists(folder.resolve("cache/anc"))).isFalse();
  }

  @Test
  void anOldJavaIsNamed() throws IOException {
    Files.move(
        Scripts.write(
            folder,
            "case $1 in -version) echo 'openjdk version \"11.0.2\"';; *) echo java.lang.UnsupportedClassVersionError; exit 1;; esac >&2"),
        Files.createDirectories(folder.resolve("jdk/bin")).resolve("java"));
    Shell run = run("JAVA_HOME=jdk anc --version");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("older than Java 17", "set JAVA_HOME");
  }

  /** The JVM's log of where each class came from. */
  private String loaded(String line) {
    return run("export ANC_JAVA_OPTS=-Xlog:class+load; " + line).out();
  }

  private Shell run(String line) {
    return Shell.run(
        folder,
        Map.of(
            "XDG_CACHE_HOME",
            folder.resolve("cache").toString(),
            "ANC_CLASS_ARCHIVE",
            "on",
            "PATH",
            LauncherIT.ANC.getParent() + ":" + System.getenv("PATH")),
        line);
  }
}
