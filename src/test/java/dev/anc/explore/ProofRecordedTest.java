package dev.anc.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Scripts;
import dev.anc.check.Sample;
import dev.anc.evidence.Call;
import dev.anc.evidence.Evidence;
import dev.anc.evidence.Proof;
import dev.anc.evidence.Runner;
import dev.anc.probe.FileChange;
import dev.anc.probe.Isolation;
import dev.anc.probe.Observation;
import dev.anc.probe.Output;
import dev.anc.probe.Probe;
import dev.anc.target.Config;
import dev.anc.target.Executables;
import dev.anc.target.Target;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The evidence of work, on recorded runs. */
class ProofRecordedTest {
  private static final String HELP = "Usage: tool <command>\n\nCommands:\n  %s\n";

  @TempDir Path folder;

  private static Observation run(int code, String out, FileChange... changes) {
    return seen(Observation.Ending.EXITED, code, out, changes);
  }

  private static Observation seen(
      Observation.Ending ending, int code, String out, FileChange... changes) {
    return new Observation(
        ending,
        code,
        new Output(out, out.length(), false),
        Output.NONE,
        List.of(changes),
        Set.of(),
        List.of(),
        false,
        List.of(),
        Duration.ZERO);
  }

  private static Observation waiting(String out) {
    return seen(Observation.Ending.WAITED_FOR_INPUT, -1, out);
  }

  /** The proof of each command's best call. */
  private List<Proof> proofs(Function<Probe, Observation> tool, String... usages) {
    Runner recorded =
        new Runner() {
          @Override
          public Isolation isolation() {
            return Isolation.SANDBOX;
          }

          @Override
          public CompletableFuture<Observation> start(Probe probe, Duration timeout) {
            List<String> args = probe.args();
            String rows =
                Stream.of(usages)
                    .map(usage -> usage + "   Does it")
                    .collect(Collectors.joining("\n  "));
            boolean asksForHelp =
                args.isEmpty()
                    || args.get(0).equals("help")
                    || args.contains("--help")
                    || args.contains("-h");
            return CompletableFuture.completedFuture(
                asksForHelp ? run(0, HELP.formatted(rows)) : tool.apply(probe));
          }
        };
    Target target = Target.at(Scripts.write(folder, ""), Config.NONE, new Executables(Map.of()));
    Evidence quick =
        Evidence.withoutRunning(target, false)
            .withRuns(recorded, target.executable(), Duration.ofSeconds(1), Config.NONE.explore());
    return Sample.explored(quick).behavior().explored().furthest().map(Call::proof).toList();
  }

  @Test
  void aChangedFileIsWorkAndALogIsNot() {
    assertThat(
            proofs(
                probe ->
                    run(
                        0,
                        "",
                        new FileChange(
                            FileChange.Area.WORK,
                            probe.args().contains("pack") ? "out.zip" : "run.log",
                            FileChange.Kind.CREATED)),
                "pack",
                "update"))
        .containsExactly(Proof.CHANGED_FILES, Proof.NONE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Aucun profil n'a été trouvé ici.", "設定ファイルが見つかりません"})
  void aComplaintOfEveryCommandIsAFailureInAnyLanguage(String complaint) {
    assertThat(proofs(probe -> run(0, complaint + "\n"), "add", "list", "sync"))
        .containsOnly(Proof.SHARED_COMPLAINT);
  }

  @Test
  void readsThatAllHaveNothingToShowDoNotComplain() {
    assertThat(proofs(probe -> run(0, "Hier ist noch alles leer.\n"), "list", "search", "show"))
        .containsOnly(Proof.NONE);
  }

  @Test
  void twoCommandsThatChangeNothingMaySayTheSame() {
    assertThat(proofs(probe -> run(0, "Alles ist in Ordnung.\n"), "status", "scan"))
        .containsOnly(Proof.NONE);
    assertThat(proofs(probe -> run(0, "Du bist nicht angemeldet.\n"), "status", "add"))
        .containsOnly(Proof.SHARED_COMPLAINT);
  }

  @Test
  void oneWordFromEveryCommandIsNeitherWorkNorAComplaint() {
    assertThat(proofs(probe -> run(0, "ok\n"), "add", "list", "frob")).containsOnly(Proof.NONE);
  }

  @Test
  void answersThatDifferAreEachCommandsOwn() {
    assertThat(
            proofs(
                probe ->
                    run(
                        0,
                        "some " + new StringBuilder(probe.args().get(0)).reverse() + " to show\n"),
                "list",
                "stats",
                "status"))
        .containsOnly(Proof.OWN_ANSWER);
  }

  @Test
  void aReadThatAnswersTheSameForWhatIsAbsentHasNotWorked() {
    assertThat(
            proofs(
                probe -> run(0, "Kein Eintrag " + probe.args().get(probe.args().size() - 1) + "\n"),
                "show NAME"))
        .containsExactly(Proof.NONE);
    assertThat(
            proofs(
                probe -> probe.args().contains("example") ? run(0, "Eintrag\n") : run(1, "nein\n"),
                "show NAME"))
        .containsExactly(Proof.ANSWER_DIFFERS);
  }

  @Test
  void aFilterWorksOnlyOnceItsInputShows() {
    Function<Probe, Observation> counts =
        probe ->
            probe.stdin() == Probe.Stdin.OPEN_PIPE
                ? waiting("")
                : run(0, "words " + probe.input().length() + "\n");
    assertThat(proofs(counts, "tally")).containsExactly(Proof.SHOWED_DATA);
    assertThat(
            proofs(
                probe -> probe.stdin() == Probe.Stdin.OPEN_PIPE ? waiting("") : run(0, "fertig\n"),
                "tally"))
        .containsExactly(Proof.LACKED_INPUT);
  }

  @Test
  void aMenuThatEndsWithItsInputHasNotWorked() {
    String menu = "1) Tee\n2) Kaffee\n";
    assertThat(
            proofs(
                probe -> probe.stdin() == Probe.Stdin.OPEN_PIPE ? waiting(menu) : run(0, menu),
                "order"))
        .containsExactly(Proof.WAITS);
  }
}
