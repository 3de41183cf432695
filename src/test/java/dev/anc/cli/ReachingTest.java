package dev.anc.cli;

import static dev.anc.ProjectTexts.fenced;
import static dev.anc.cli.Notes.breaking;
import static dev.anc.cli.Notes.outcomes;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.Machine;
import dev.anc.ProjectTexts;
import dev.anc.Scripts;
import dev.anc.Shell;
import dev.anc.probe.Isolation;
import dev.anc.text.Json;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole audits of tools whose commands work only with something that has to be found out. */
class ReachingTest {
  private static final String CRASH = "p4-no-stack-trace";
  private static final String FAILS = "{ echo E17 >&2; exit 1; }";

  @TempDir Path folder;

  private Notes notes(String... namesAndCode) {
    return new Notes(folder.resolve("bin")).write(namesAndCode);
  }

  private Path repo(String... pathsAndTexts) {
    return ProjectTexts.write(folder.resolve("repo"), pathsAndTexts);
  }

  private static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }

  private static List<String> stepsOf(JsonNode card, int command) {
    return texts(card.at("/run/explored/outcomes/" + command + "/steps"));
  }

  @Test
  void aFileThatIsLookedForIsMadeWhateverTheLanguageOfTheError() {
    Machine.needProgram("strace");
    String complains = " || { echo 'Einstellungen fehlen' >&2; exit 1; }; echo milk";
    JsonNode card =
        notes(
                "list", "[ -e \"$HOME/.config/kiln/main.toml\" ]" + complains,
                "show", "[ -e kiln.lock ]" + complains + " tea")
            .audit("--check", CRASH);

    assertThat(outcomes(card).get(0)).isEqualTo("list showed-data");
    assertThat(stepsOf(card, 0)).first().asString().endsWith("> ~/.config/kiln/main.toml");
    assertThat(outcomes(card).get(1)).as("a lock is no config").startsWith("show !");
  }

  @Test
  void aMissingProgramIsTheLackOfTheMachineAndNoFinding() {
    Machine.needProgram("strace");
    JsonNode card =
        notes(
                "export",
                "kiln-helper 2>/dev/null || { echo 'Fehlgeschlagen' >&2; exit 1; }",
                "render",
                "kiln-helper 2>/dev/null || { " + Notes.CRASH + "; }",
                "show",
                Notes.CRASH)
            .audit();

    assertThat(outcomes(card)).startsWith("export !program", "render !program");
    assertThat(card.at("/run/explored/outcomes/0/name").asText()).isEqualTo("kiln-helper");
    assertThat(breaking(card)).containsExactly(CRASH + ":show:crash");
  }

  private JsonNode askingFor(String answers) {
    String init =
        "printf 'Name of the project: '; read -r name || exit 1; case $name in %s) echo \"$name\" >db;; *) exit 1;; esac";
    return notes("init", init.formatted(answers), "list", Notes.NEEDS_INIT + "cat db").audit();
  }

  @Test
  void commandsBehindAQuestionAreReachedAndTheQuestionIsAFinding() {
    JsonNode card = askingFor("?*");

    assertThat(outcomes(card)).contains("list showed-data");
    assertThat(stepsOf(card, 1))
        .containsExactly(
            "tool init  # its questions are answered with defaults and made-up values, stdout is a terminal",
            "tool list");
    assertThat(breaking(card))
        .contains("p1-non-interactive:init:question")
        .allMatch(id -> id.endsWith(":init:question"));
  }

  @Test
  void anAnswerThatIsTurnedDownLeavesThemUnreached() {
    JsonNode card = askingFor("sesame");

    assertThat(card.at("/run/explored/succeeded").asInt()).isZero();
    assertThat(breaking(card))
        .contains("p1-non-interactive:init:question")
        .allMatch(id -> id.endsWith(":init:question"));
  }

  @Test
  void everyResourceGetsARecord() {
    Machine.need(Isolation.SANDBOX);
    Path tool =
        Scripts.write(
            folder,
            """
            #!/usr/bin/env -S python3 -S
            import argparse, os, sys
            p = argparse.ArgumentParser(prog="tool")
            groups = p.add_subparsers(dest="group", required=True, title="commands")
            for name in "app bucket cert disk email file group host index job".split():
                verbs = groups.add_parser(name, help=f"manage {name}s").add_subparsers(dest="verb", required=True, title="commands")
                for verb in "create", "show": verbs.add_parser(verb, help=f"{verb} one").add_argument("name")
            a = p.parse_args()
            path = f"{a.group}-{a.name}"
            if a.verb == "create": open(path, "w").write("x"); print("created", a.name)
            elif not os.path.exists(path): sys.exit(f"error: no {a.group} {a.name}")
            else: print({}[a.name] if a.group == "job" else a.name)
            """);
    JsonNode card = Anc.run(tool, "--json", "--check", CRASH).json();

    assertThat(breaking(card)).hasSize(1);
    assertThat(texts(Notes.row(card, CRASH).at("/findings/0/steps")))
        .endsWith("tool job create example", "tool job show example");
    assertThat(card.at("/run/explored/succeeded").asInt()).isEqualTo(19);
  }

  @Test
  void aFindingThatRestsOnASampleNamesTheFileAndIsReplayedWithIt() {
    Notes notes = notes("show FILE", "grep -qs '^KILN' \"$2\" || " + FAILS + "; " + Notes.CRASH);
    Path repo = repo("examples/pots.kiln", "KILN 1\nraku\n");
    JsonNode finding =
        Notes.row(notes.audit("--repo", repo, "--check", CRASH), CRASH).at("/findings/0");

    assertThat(texts(finding.path("steps")))
        .containsExactly(
            "cp SAMPLE pots.kiln  # SAMPLE is examples/pots.kiln", "tool show pots.kiln");
    assertThat(finding.path("repro").asText()).contains("--repo");
    assertThat(Anc.run("replay", finding.path("id").asText(), notes.tool(), "--repo", repo).out())
        .contains("KeyError");
    assertThat(breaking(notes.audit("--check", CRASH))).as("without --repo").isEmpty();
  }

  @Test
  void aRepoThatIsNoFolderIsBadInput() {
    Path tool = Scripts.write(folder, "");
    Shell run = Anc.run(tool, "--repo", tool);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("--repo names", "which is not a folder");
  }

  @Test
  void twoAuditsMakeTheSameCalls() throws IOException {
    Notes notes =
        notes(
            "init", "echo 1 >db",
            "add NAME", Notes.NEEDS_INIT + "echo $2 >>db",
            "show FILE", "grep -s '^KILN' \"$2\" || " + FAILS,
            "eval QUERY", "[ $2 = pots ] && echo 3 || " + FAILS);
    Path repo =
        repo(
            "README.md",
                fenced("sh", "export TOOL_A=1 TOOL_B=2", "tool eval cups", "tool eval pots"),
            "examples/a.kiln", "OVEN 1\n",
            "examples/b.kiln", "KILN 1\n",
            "examples/c.kiln", "KILN 2\n");

    assertThat(calls(notes, repo, 1))
        .anyMatch(call -> call.contains("b.kiln"))
        .anyMatch(call -> call.contains("pots"))
        .isEqualTo(calls(notes, repo, 4));
  }

  /** In no order, since probes run side by side. */
  private List<String> calls(Notes notes, Path repo, int jobs) throws IOException {
    Path trace = folder.resolve("trace" + jobs);
    notes.audit("--repo", repo, "--jobs", jobs, "--trace", trace, "--check", CRASH);
    return Files.readAllLines(trace).stream()
        .map(line -> Json.parse(line).orElseThrow())
        .map(call -> "" + call.get("argv") + call.get("mode") + call.get("env"))
        .sorted()
        .toList();
  }

  private static String page(String command) {
    return "# Café\n\n" + fenced("sh", "tool " + command + " crème");
  }

  @Test
  void anyEncodingIsReadAndWhatIsNoDocumentIsPassedOverWithANote() {
    List<String> names = List.of("bom", "crlf", "wide", "latin", "huge", "binary");
    Path docs = repo().resolve("docs");
    ProjectTexts.write(
        docs,
        "bom.md",
        "\uFEFF" + fenced("sh", "tool bom crème"),
        "crlf.md",
        page("crlf").replace("\n", "\r\n"),
        "huge.md",
        page("huge") + "More words.\n".repeat(100_000));
    ProjectTexts.write(docs.resolve("wide.md"), page("wide").getBytes(UTF_16));
    ProjectTexts.write(docs.resolve("latin.md"), page("latin").getBytes(ISO_8859_1));
    ProjectTexts.write(docs.resolve("binary.md"), (page("binary") + "\0\1\2").getBytes(UTF_8));
    ProjectTexts.write(docs.resolve("odd.md"), page("huge").getBytes(Charset.forName("UTF-32")));
    JsonNode card =
        notes(
                names.stream()
                    .flatMap(
                        name ->
                            Stream.of(
                                name + " QUERY",
                                "case $2 in cr*me) echo $1;; *) echo E17 $1 >&2; exit 1;; esac"))
                    .toArray(String[]::new))
            .audit("--repo", repo(), "--check", CRASH);

    for (int i = 0; i < 4; i++) {
      assertThat(stepsOf(card, i)).singleElement().asString().contains(names.get(i), "crème");
    }
    assertThat(card.at("/run/explored/succeeded").asInt()).isEqualTo(4);
    assertThat(texts(card.at("/run/unread")))
        .containsExactly(
            "docs/binary.md was passed over: it is not text",
            "docs/huge.md was passed over: it is larger than 1 mebibyte",
            "docs/odd.md was passed over: it is not text");
  }
}
