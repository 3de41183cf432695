package dev.anc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.probe.Isolation;
import dev.anc.text.ShellWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged program on machines that are short of something. */
class RobustnessIT {
  private static final String AUDIT = "anc ./tool --check p6-no-color-behavioral --json";

  @TempDir Path folder;

  @BeforeEach
  void writeATool() {
    Scripts.write(folder, "echo 'Usage: tool FILE'");
  }

  @Test
  void namesThatAreNotAsciiWorkUnderTheCLocale() {
    Shell run =
        run(
            """
            name=$(printf 'caf\\303\\251 x'); mkdir "$name"
            printf 'try: f()\\nexcept: pass\\n' > "$name/$name.py"
            LANG=C LC_ALL=C anc "$name" --source --report "json=$name.json" >/dev/null
            cat "$name.json"; rm -r "$name" "$name.json"
            """);
    assertThat(run.err()).isEmpty();
    assertThat(run.json().findValuesAsText("path")).contains("café x", "café x.py");
  }

  @Test
  void aReportThatDoesNotFitLeavesTheOldOne() throws IOException {
    Files.writeString(folder.resolve("report.html"), "old");
    Shell run = run("ulimit -f 1; anc . --source --report html=report.html");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).startsWith("anc: error: cannot write report.html").hasLineCount(2);
    assertThat(run.out()).contains("checks:");
    assertThat(folder.resolve("report.html")).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("tool", "report.html");
  }

  @Test
  void aKillWhileAReportIsWrittenLeavesTheOldOneAndALaterRunTidiesUp() throws IOException {
    Machine.needProgram("strace");
    Files.writeString(folder.resolve("report.html"), "old");
    String write = "ANC_CLASS_ARCHIVE=off anc . --source --report html=report.html";
    run(
        "chmod 600 report.html; strace -f -e trace=/^rename -e inject=/^rename:signal=KILL env "
            + write);
    assertThat(folder.resolve("report.html")).hasContent("old");
    assertThat(folder.toFile().list()).anyMatch(name -> name.endsWith(".tmp"));

    run("touch -t 200001010000 .anc-*.tmp; " + write);
    assertThat(folder.resolve("report.html")).content().contains("</html>");
    assertThat(
            PosixFilePermissions.toString(
                Files.getPosixFilePermissions(folder.resolve("report.html"))))
        .isEqualTo("rw-------");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("tool", "report.html");
  }

  @Test
  void nothingButTmpdirNeedsToBeWritable() throws IOException {
    Files.writeString(folder.resolve("a.py"), "try: f()\nexcept: pass\n");
    Shell terminal = confined("XDG_CACHE_HOME=/anc " + AUDIT + " --isolation scratch");
    assertThat(terminal.row("p6-no-color-behavioral").path("status").asText()).isEqualTo("pass");
    Shell source = confined("XDG_CACHE_HOME=/anc anc . --source --json");
    assertThat(source.json().findValuesAsText("path")).contains("a.py");
    assertThat(terminal.err() + source.err()).isEmpty();
  }

  @Test
  void aFolderThatTheUserMayNotOpenIsNamed() {
    run("mkdir -m 0 closed");
    Shell run = confined("anc . --source");
    run("rmdir closed");
    assertThat(run.err()).isEqualTo("anc: not read: closed: permission denied\n");
    assertThat(run.out()).contains("0 error");
  }

  @Test
  void aSandboxThatCannotStartIsNamedOnce() {
    Shell run =
        run(
            "mkdir bin; printf '#!/bin/sh\\necho no uid map; exit 1\\n' > bin/bwrap; chmod +x bin/bwrap;"
                + " PATH=$PWD/bin:$PATH anc ./tool --check p3-help");
    assertThat(run.err()).contains("cannot start (no uid map)", "; using ").hasLineCount(1);
    assertThat(run.out()).contains("[PASS]");
  }

  @Test
  void aFileWhoseTreeOutgrowsTheHeapIsNamedAndTheRestIsJudged() throws IOException {
    Files.writeString(
        folder.resolve("A.java"), "class A { int[] a = {" + "1,".repeat(2_000_000) + "}; }");
    Files.writeString(folder.resolve("dense.py"), "f(1)\n".repeat(100_000));
    Files.writeString(
        folder.resolve("b.py"),
        "try: f()\nexcept: pass\nfew_nodes = '" + "as long ".repeat(60_000) + "'\n");
    Shell run = run("ANC_JAVA_OPTS=-Xmx96m anc . --source");
    assertThat(run.err())
        .contains(
            "A.java (too large for the heap", "dense.py (too large for the heap", "ANC_JAVA_OPTS")
        .hasLineCount(2);
    assertThat(run.out()).contains("b.py:2");
  }

  @Test
  void aNewJdkGivesTheSameRowsAndNoWarning() throws IOException {
    String jdk = System.getenv().getOrDefault("ANC_TEST_NEW_JDK", "");
    Machine.need(!jdk.isEmpty(), "ANC_TEST_NEW_JDK does not name a JDK 25 or later");
    Files.writeString(folder.resolve("a.py"), "try: f()\nexcept: pass\n");
    Files.writeString(folder.resolve(".anc.toml"), "command = ['./tool']\n");
    Shell usual = run("git init -q; anc . --json");
    Shell newer = run("JAVA_HOME=\"$ANC_TEST_NEW_JDK\" anc . --json");
    assertThat(newer.err()).isEmpty();
    assertThat(newer.json().path("results")).isNotEmpty().isEqualTo(usual.json().path("results"));
  }

  @Test
  void anAuditOfACommandLoadsNoParserNoValidatorAndNoGit() {
    assertThat(run("ANC_JAVA_OPTS=-Xlog:class+load anc ./tool").out())
        .contains("dev.anc.probe.ProbeRunner")
        .doesNotContain(
            "org.eclipse.jgit", "com.github.javaparser", "org.treesitter", "com.networknt");
  }

  /** With no privilege, and no place to write but this test's folder. */
  private Shell confined(String line) {
    Machine.need(Isolation.SANDBOX);
    return run(
        "bwrap --ro-bind / / --dev /dev --proc /proc --bind \"$PWD\" \"$PWD\" --unshare-all --cap-drop ALL"
            + " --setenv TMPDIR \"$PWD\" sh -c "
            + ShellWords.quote(line));
  }

  private Shell run(String line) {
    return Shell.run(
        folder, Map.of("PATH", LauncherIT.ANC.getParent() + ":" + System.getenv("PATH")), line);
  }
}
