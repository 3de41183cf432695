package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Scripts;
import dev.anc.Shell;
import dev.anc.check.Judging;
import dev.anc.text.Json;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest extends Judging {
  private static void isRefused(Shell run, String... said) {
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(said).doesNotContain("Exception", "\tat ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--qiet|Did you mean --quiet?",
        "--principle 9|1, 2, 3",
        "--output yaml|option '--output': 'yaml' is not one of text, json",
        "--output-format=yaml|option '--output-format'",
        "--audit-profile x|human-tui",
        "--schema-version 2|0.5, 0.9, 1.0",
        "--isolation none|auto, sandbox, landlock, scratch",
        "--probe-timeout soon|such as 500ms",
        "--timeout 0|between 1ms",
        "--jobs 0|from 1 to 256",
        "--color blue|auto, always, never",
        "--check p6-sigpip|did you mean 'p6-sigpipe'",
        "--command|Missing required parameter",
        "--command git .|exclude each other",
        "--command git --source|needs a project directory",
        "--binary --source|exclude each other",
        "--command git --check p3-help --principle 1|p3-help is not among"
      })
  void aBadOptionGetsItsCauseAndTheUsage(String args, String cause) {
    isRefused(Anc.run((Object[]) args.split(" ")), cause, "Usage:");
  }

  @Test
  void aBadTargetGetsItsCauseAndANextStep() throws IOException {
    isRefused(Anc.run("no/such/file"), "does not exist", "--command");
    isRefused(Anc.run("git"), "anc --command git");
    isRefused(Anc.run("shema"), "anc schema");
    isRefused(Anc.run("--command", "no-such-tool"), "PATH");
    isRefused(
        Anc.run(Files.writeString(folder.resolve("plain"), "")), "not executable", "chmod +x");
    isRefused(Anc.run(Files.writeString(folder.resolve("lib.jar"), "")), "Main-Class");
  }

  @Test
  void unwritablePlacesAreNamed() {
    Path tool = tool().write();
    isRefused(Anc.run(tool, "--trace", folder.resolve("no/trace")), "cannot write", "no such file");
    isRefused(Anc.with(Map.of("TMPDIR", folder + "/no"), tool), "scratch folder", "TMPDIR");
  }

  @Test
  void ancDoesNotRecurse() {
    isRefused(Anc.with(Map.of("ANC_PROBE_DEPTH", "2"), tool().write()), "itself being audited");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--json --nope", "--nope --output=json", "--output-format json missing"})
  void aMachineGetsOneJsonObject(String args) {
    Shell run = Anc.run((Object[]) args.split(" "));
    isRefused(run, "{");
    assertThat(Json.parse(run.err()).orElseThrow().fieldNames())
        .toIterable()
        .contains("error", "kind", "message", "error_code", "status", "severity", "recovery_hints");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251,Нет вывода,true",
    "GBK,没有输出,true",
    "Shift_JIS,しずかです,true",
    "windows-1250,Mało słów,true",
    "windows-1252,Créée à São Paulo,false",
    "UTF-8,Нет вывода,false",
    "UTF-16,Нет вывода,false"
  })
  void aConfigInAForeignCodePageGetsAWarning(
      String charset, String reason, boolean warns, @TempDir Path own) throws IOException {
    Path config =
        Files.writeString(
            own.resolve("anc.toml"),
            "[[waive]]\ncheck = 'p7-quiet'\nreason = '" + reason + "'\n",
            Charset.forName(charset));
    Shell run = Anc.run(Scripts.write(own, "true"), "--config", config, "--dry-run");
    assertThat(run.exitCode()).isZero();
    assertThat(run.err().contains("save it as UTF-8")).isEqualTo(warns);
  }
}
