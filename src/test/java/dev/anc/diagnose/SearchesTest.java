package dev.anc.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.probe.FileChange;
import dev.anc.probe.LookUp;
import dev.anc.probe.Observation;
import dev.anc.probe.Output;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class SearchesTest {
  /** A name that starts with an exclamation mark is a program's. The run makes the file "made". */
  private static Diagnosis run(int exit, String err, List<String> typed, String... absent) {
    List<LookUp> lookUps =
        Stream.of(absent)
            .map(
                name ->
                    name.startsWith("!") ? LookUp.program(name.substring(1)) : LookUp.file(name))
            .toList();
    return Diagnosis.of(
        "tool",
        List.of("render", "given"),
        new Observation(
            Observation.Ending.EXITED,
            exit,
            Output.NONE,
            new Output(err, err.length(), false),
            List.of(new FileChange(FileChange.Area.WORK, "made", FileChange.Kind.CREATED)),
            Set.of(),
            List.of(),
            false,
            List.of(),
            Duration.ZERO,
            new Observation.Traces(
                false, false, null, null, lookUps, typed, List.of(), List.of(), 0)));
  }

  private static Diagnosis failure(String err, String... absent) {
    return run(1, err, List.of(), absent);
  }

  @Test
  void ranksFilesWithoutTheNoise() {
    Diagnosis run =
        failure(
            "Fehler",
            "__pycache__/a.pyc",
            "~/.terminfo",
            ".gitignore",
            ".git/config",
            "~/.cache/x",
            "a.lock",
            "made",
            "catalog",
            "setup.cfg",
            "~/.config/tool/a.toml",
            "tool.toml",
            ".git");
    assertThat(run.lookedFor())
        .containsExactly("tool.toml", "~/.config/tool/a.toml", "setup.cfg", "catalog", ".git");
  }

  @Test
  void wantsARepositoryIfItLookedForOneLast() {
    assertThat(failure("Fehler", "a.toml", ".git", ".git/HEAD", "HEAD", "~/.gitconfig").needs())
        .containsExactly(new Need.Repository());
    assertThat(failure("Fehler", ".git", "a.toml").needs()).isEmpty();
    assertThat(run(0, "", List.of(), ".git").needs()).isEmpty();
    assertThat(failure("TOOL_KEY is not set", ".git").has(Need.Repository.class)).isFalse();
  }

  @Test
  void isBlockedByAProgramThatItNamesOrLookedForLast() {
    for (Diagnosis run :
        List.of(
            failure("dot fehlt", "!dot", "a", "b", "!other"),
            failure("Fehler", "a", "!dot"),
            failure("Error: No such file or directory (os error 2)", "!dot"))) {
      assertThat(run.kind()).isEqualTo(RunKind.BLOCKED);
      assertThat(run.needs()).containsExactly(new Need.MissingProgram("dot"));
    }
  }

  @Test
  void isNotBlockedByAProgramThatItCanDoWithoutOrWasGiven() {
    assertThat(
            List.of(
                failure("Fehler", "!dot", "a", "b"),
                failure("TOOL_KEY is not set", "!dot"),
                failure("warning: going on without dot\nFehler", "!dot"),
                failure("Fehler", "!one-helper", "!other-helper"),
                failure("given fehlt", "!given"),
                failure("Fehler", "!tool-render"),
                run(0, "", List.of(), "!dot")))
        .noneMatch(run -> run.kind() == RunKind.BLOCKED);
  }

  @Test
  void aRunThatGotItsAnswersIsReadByItsEnd() {
    assertThat(run(0, "Go on? [y/N] ", List.of("y")).kind()).isEqualTo(RunKind.CLEAN);
    assertThat(run(1, "Go on? [y/N] ", List.of()).kind()).isEqualTo(RunKind.ASKED);
  }

  @Property(tries = 100, seed = "1")
  void takesAnyNames(@ForAll @Size(max = 5) List<String> names) {
    Diagnosis run = failure("Fehler", names.toArray(String[]::new));
    assertThat(run.kind()).isIn(RunKind.FAILED, RunKind.BLOCKED);
    assertThat(run.lookedFor()).doesNotHaveDuplicates().isSubsetOf(names);
  }
}
