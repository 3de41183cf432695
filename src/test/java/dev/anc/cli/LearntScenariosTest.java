package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Machine;
import dev.anc.ProjectTexts;
import dev.anc.Shell;
import dev.anc.check.Catalogue;
import dev.anc.evidence.Call;
import dev.anc.evidence.Evidence;
import dev.anc.probe.Isolation;
import dev.anc.probe.ProbeSettings;
import dev.anc.target.Config;
import dev.anc.target.ConfigReader;
import dev.anc.target.Executables;
import dev.anc.target.Scenario;
import dev.anc.target.Target;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code anc init} writes works when it is read again, with no exploring. */
class LearntScenariosTest {
  @TempDir Path folder;

  private static String needs(String test, String message) {
    return "{ " + test + "; } >/dev/null 2>&1 || { echo '" + message + "' >&2; exit 1; }; ";
  }

  private Config config() {
    return ConfigReader.read(folder.resolve(Config.FILE_NAME), Catalogue.ids());
  }

  private List<Scenario> learnt(String... namesAndCode) {
    Path tool = new Notes(folder).write(namesAndCode).tool();
    Shell run = Anc.run("init", tool, "--repo", folder);
    assertThat(run.exitCode()).as(run.err()).isZero();
    return config().scenarios().stream()
        .filter(scenario -> scenario.kind() == Scenario.Kind.READ)
        .toList();
  }

  /** What each read scenario of the config prints, if it works. */
  private List<String> printed() {
    Target target = Target.at(folder, config(), new Executables(System.getenv()));
    try (Evidence quick =
        Evidence.withoutRunning(target, false)
            .withRuns(
                new ProbeSettings(Isolation.SANDBOX, 4, System.getenv(), (argv, probe, seen) -> {}),
                Duration.ofSeconds(20),
                Duration.ofMinutes(5))) {
      return quick
          .behavior()
          .calls()
          .goodReads()
          .map(Call::run)
          .map(run -> run.out().strip())
          .toList();
    }
  }

  @Test
  void answersAndALocalDatabase() {
    List<Scenario> learnt =
        learnt(
            "init",
            "printf 'Name of the project: '; read -r name || exit 1; echo 'url = pg://user:pass@host/db' >db",
            "list",
            Notes.NEEDS_INIT
                + needs("grep sqlite db", "cannot load the database driver")
                + "cat db");

    assertThat(learnt)
        .flatExtracting(scenario -> scenario.setUp().steps())
        .containsExactly(
            new Scenario.Step.OfTheTool(List.of("init"), true),
            new Scenario.Step.Prepared("local-database"));
    assertThat(printed()).containsExactly("url = sqlite:///example.db");
  }

  @Test
  void aRepository() {
    assertThat(learnt("show", needs("[ -d .git ]", "not a git repository") + "git remote"))
        .extracting(Scenario::setUp)
        .containsExactly(new Scenario.SetUp(Map.of(), List.of(), true, List.of()));
    assertThat(printed()).containsExactly("origin");
  }

  @Test
  void aRepositoryWithAHistory() {
    String inGit = needs("[ -d .git ]", "not a git repository");

    assertThat(learnt("list", inGit + needs("git describe --tags", "E17") + "git tag"))
        .flatExtracting(scenario -> scenario.setUp().steps())
        .containsExactly(new Scenario.Step.Prepared("git-history"));
    assertThat(printed()).containsExactly("v1.0.0");
  }

  @Test
  void aBinaryFileIsMadeUpAgain() {
    List<Scenario> learnt =
        learnt("list ARCHIVE", needs("[ \"$(head -c 2 \"$2\")\" = PK ]", "E17") + "echo zipped");

    assertThat(learnt)
        .extracting(Scenario::setUp)
        .containsExactly(new Scenario.SetUp(Map.of(), List.of("example.zip"), false, List.of()));
    assertThat(printed()).containsExactly("zipped");
  }

  @Test
  void aFileInTheHome() {
    Machine.needProgram("strace");
    List<Scenario> learnt =
        learnt("list", needs("[ -e ~/.config/kiln.toml ]", "E17") + "cat ~/.config/kiln.toml");

    assertThat(learnt)
        .flatExtracting(scenario -> scenario.setUp().written().keySet())
        .containsExactly("~/.config/kiln.toml");
    assertThat(printed()).containsExactly("name = \"example\"");
  }

  @Test
  void aSampleIsWrittenExactly() {
    String text = "KILN \"1\" \\ é\r\n\tred\033[0m\u202e\r\n";
    ProjectTexts.write(folder, "examples/pots.kiln", text);
    List<Scenario> learnt = learnt("show FILE", needs("grep ^KILN \"$2\"", "E17") + "head -c 4 $2");

    assertThat(learnt)
        .extracting(scenario -> scenario.setUp().written())
        .containsExactly(Map.of("pots.kiln", text));
    assertThat(folder.resolve(Config.FILE_NAME)).content().doesNotContain("\033", "\u202e");
    assertThat(printed()).containsExactly("KILN");
  }

  @Test
  void aCallThatNeedsASampleTooLongToWriteIsLeftOut() {
    ProjectTexts.write(folder, "examples/pots.kiln", "KILN 1\n".repeat(1000));

    assertThat(learnt("show FILE", needs("grep ^KILN \"$2\"", "E17") + "head -c 4 $2")).isEmpty();
  }
}
