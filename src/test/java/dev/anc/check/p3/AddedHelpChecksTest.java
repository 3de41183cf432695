package dev.anc.check.p3;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Machine;
import dev.anc.Scripts;
import dev.anc.cli.Anc;
import dev.anc.probe.Isolation;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddedHelpChecksTest {
  @TempDir Path folder;

  private String status(String check, String script) {
    return Anc.run(Scripts.write(folder, script), "--check", check, "--raw", "--no-explore")
        .out()
        .strip()
        .split("\t", -1)[1];
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-V) echo tool 1.0 | PASS",
        "-version) echo tool 1.0 | PASS",
        "-v) echo verbose | WARN",
        "-V) echo tool 1.0; exit 1 | WARN"
      })
  void aShortOptionMustPrintTheSameVersion(String answer, String status) {
    Machine.need(Isolation.SANDBOX);
    assertThat(
            status(
                "p3-version-short",
                "case $1 in --help) echo 'Usage: tool FILE';; --version) echo tool 1.0;; "
                    + answer
                    + ";; *) exit 2;; esac"))
        .isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Commands:\\n  add   Add a note\\n  list  List notes | PASS",
        "Commands:\\n  tool add   Add a note\\n  tool list  List notes | WARN",
        "Commands:\\n  add   Add a note\\n  list  List notes\\n\\nExamples:\\n  tool add milk | PASS",
        "Commands:\\n  {add,list} | SKIP",
        "Options:\\n  --all  Show all | SKIP"
      })
  void rowsMustNotStartWithTheToolsName(String page, String status) {
    assertThat(
            status(
                "p3-unprefixed-command-list", "printf 'Usage: tool COMMAND\\n\\n" + page + "\\n'"))
        .isEqualTo(status);
  }

  @Test
  void aListedShortOptionThatFailsIsAMissWithoutASandboxToo() {
    Path tool =
        Scripts.write(
            folder,
            "case $1 in --help) printf 'Usage: tool FILE\\n\\nOptions:\\n  -V, --version  Print the version\\n';; --version) echo tool 1.0;; *) exit 2;; esac");
    assertThat(Anc.run(tool, "--check", "p3-version-short", "--isolation", "scratch").out())
        .contains("is listed in the help");
  }
}
