package dev.anc.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.ProjectTexts;
import dev.anc.check.Sample;
import dev.anc.evidence.Evidence;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inputs from a project's examples, and those that are made up for filters and searches. */
class FromSamplesTest extends Exploring {

  private Sample reader() {
    return exploring("show <FILE>", needs("grep -q '^KILN 1' \"$2\"", "E17") + "cat \"$2\"");
  }

  @Test
  void aSampleTakesThePlaceOfAMadeUpFile() {
    assertThat(way(reader(), "examples/pots.kiln", "KILN 1\nraku\n"))
        .containsExactly(
            "cp SAMPLE pots.kiln  # SAMPLE is examples/pots.kiln", "tool show pots.kiln");
  }

  @Test
  void aFileAmongTheSourcesIsNoSample() {
    assertThat(way(reader(), "src/pots.kiln", "KILN 1\nraku\n")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "doc/kiln.conf.example, true",
    "kiln.sample.conf, true",
    "example-kiln.conf, true",
    "kiln.conf, false",
    "kiln.conf.old, false"
  })
  void aFileThatIsMarkedAsAModelIsASampleAnywhere(String path, boolean isUsed) {
    String code =
        needs("[ -e ~/.config/kiln.conf ]", "~/.config/kiln.conf was not found")
            + needs("grep -q heat ~/.config/kiln.conf", "E17")
            + needs("[ -d ~/.pots ]", "~/.pots/ is not a directory")
            + "echo x >fired";
    assertThat(way(exploring("fire", code), path, "heat = 900\n").isEmpty()).isEqualTo(!isUsed);
  }

  private Sample builder() {
    return exploring(
        "list",
        needs("[ -e site.yaml ]", "site.yaml was not found")
            + needs("ls pages | grep -q page", "E17")
            + "cat pages/*");
  }

  @Test
  void aSampleProjectIsCopiedWhole() {
    assertThat(
            way(
                builder(),
                "examples/blog/site.yaml",
                "title: Blog\n",
                "examples/blog/pages/home.page",
                "Welcome\n"))
        .containsExactly(
            "mkdir -p pages && cp SAMPLE pages/home.page  # SAMPLE is examples/blog/pages/home.page",
            "cp SAMPLE site.yaml  # SAMPLE is examples/blog/site.yaml",
            "tool list");
  }

  @Test
  void theFilesOfAnotherSampleProjectAreNot() {
    assertThat(
            way(
                builder(),
                "examples/blog/site.yaml",
                "title: Blog\n",
                "examples/shop/pages/shop.page",
                "Welcome\n"))
        .isEmpty();
  }

  private Sample filter(String code) {
    return tool("Works on JSON texts\n\n" + commands("tool", "pick  Pick a part"))
        .page("pick", "Usage: tool pick")
        .on("pick", code)
        .exploring();
  }

  @Test
  void aFilterWorksIfItsOutputDependsOnStdin() {
    assertThat(way(filter("grep -o '\"name\".*'")))
        .singleElement()
        .asString()
        .contains("\"name\": \"example\"")
        .endsWith("| tool pick");
  }

  @Test
  void aFilterThatPrintsTheSameForAnyInputDoesNot() {
    assertThat(way(filter("cat >/dev/null; echo '{}'"))).isEmpty();
  }

  private Sample search(String code) {
    return tool("Search the files of a folder\n\nUsage: tool <PATTERN>\n\n"
            + options("-h, --help  Help"))
        .on("[!-]*", code)
        .exploring();
  }

  @Test
  void aSearchGetsAFileThatHoldsItsPattern() {
    assertThat(way(search("grep -r -- \"$1\" .")))
        .containsExactly("printf %b 'example\\n' > example.txt", "tool example");
  }

  @Test
  void aSearchThatFindsNothingHasNotWorked() {
    assertThat(way(search("grep -r -- \"$1$1\" ."))).isEmpty();
  }

  @Test
  void aSampleWhosePathSpeaksOfTheCommandComesFirst() {
    String code = needs("grep -q shiny \"$2\"", "E17") + "cat \"$2\"";

    assertThat(
            way(
                exploring("glazes <FILE>", code),
                "examples/a.kiln",
                "matt\n",
                "examples/b.kiln",
                "matt\n",
                "examples/c.kiln",
                "matt\n",
                "examples/glaze/d.kiln",
                "very shiny\n"))
        .endsWith("tool glazes d.kiln");
  }

  @Test
  void aFileOfNoKnownFormatIsAlsoTriedAsJson() {
    String code = needs("grep -q '^{' \"$2\"", "E17") + "cat \"$2\"";

    assertThat(way(exploring("show <FILE>", code))).endsWith("tool show example.json");
  }

  @Test
  void aFolderGetsTheUsualSamplesOfTheProject() {
    assertThat(way(exploring("show <DIR>", "cat $2/*.kiln"), "examples/shelf/a.kiln", "raku\n"))
        .anyMatch(step -> step.contains("cp SAMPLE examples/a.kiln"));
  }

  @Test
  void aSampleIsPreferredAlsoWhereAnyFileWillDo() {
    assertThat(way(exploring("show <FILE>", "cat $2"), "examples/a.kiln", "raku\n"))
        .endsWith("tool show a.kiln");
  }

  @Test
  void aFailureMayNameTheKindOfSample() {
    assertThat(
            way(
                exploring(
                    "show <FILE>", needs("grep -q raku $2", "this is not a KILN file") + "cat $2"),
                "examples/a/a.csv",
                "a\n",
                "examples/b/b.csv",
                "b\n",
                "examples/a/a.tsv",
                "a\n",
                "examples/b/b.tsv",
                "b\n",
                "examples/a.kiln",
                "raku\n"))
        .endsWith("tool show a.kiln");
  }

  @Test
  void anOptionGetsASampleThatIsNamedLikeIt() {
    assertThat(
            way(
                exploring(
                    "show --rules <FILE>",
                    needs("grep -q raku $3", "E17") + "cat $3",
                    "--rules <FILE>  Which"),
                "examples/a.kiln",
                "a\n",
                "examples/b.kiln",
                "b\n",
                "examples/c.kiln",
                "c\n",
                "examples/the-rules.kiln",
                "raku and more\n"))
        .endsWith("tool show --rules the-rules.kiln");
  }

  @Test
  void aSummaryTellsTheFormatOfAnOperandThatNoUsageShows() {
    String code =
        "[ $2 ] || { echo 'please provide a description' >&2; exit 1; }; "
            + needs("grep -q paths $2", "E17")
            + "cp $2 bundled";
    Sample tool =
        withCommands("bundle  Bundle an OpenAPI description")
            .page("bundle", "Usage: tool bundle [flags]")
            .on("bundle*", code)
            .exploring();

    assertThat(way(tool)).endsWith("tool bundle example.openapi.yaml");
  }

  @Test
  void aPointerOfGitLfsIsNoSample() {
    assertThat(
            way(
                exploring("show <FILE>", "cat $2"),
                "examples/a.kiln",
                "version https://git-lfs.github.com/spec/v1\n"))
        .endsWith("tool show example.txt");
  }

  @Test
  void theHelpMayNameTheKindOfSample() {
    Sample tool =
        withCommands("show  Show KILN source files")
            .page("show", "Usage: tool show <FILE>")
            .on("show*", needs("grep -q raku $2", "E17") + "cat $2")
            .exploring();
    assertThat(
            way(
                tool,
                Stream.concat(
                        Stream.of("csv", "tsv", "xml", "ini")
                            .flatMap(
                                ending ->
                                    Stream.of(
                                        "examples/a/a." + ending,
                                        "a\n",
                                        "examples/b/b." + ending,
                                        "b\n")),
                        Stream.of("examples/a.kiln", "raku\n"))
                    .toArray(String[]::new)))
        .endsWith("tool show a.kiln");
  }

  @Test
  void theHelpMayNameAFormatThatIsMadeUp() {
    Sample tool =
        withCommands("show  Show TypeScript files")
            .page("show", "Usage: tool show [args] <path>")
            .on("show*", needs("grep -q const $2", "E17") + "cat $2")
            .exploring();
    assertThat(way(tool)).endsWith("tool show example.ts");
  }

  @Test
  void anOutputGetsTheEndingOfTheSample() {
    String code = needs("[ ${2##*.} = kiln ] && [ ${3##*.} = kiln ]", "E17") + "cp $2 $3";
    assertThat(way(exploring("turn <INFILE> <OUTFILE>", code), "examples/a.kiln", "raku\n"))
        .endsWith("tool turn a.kiln out.kiln");
  }

  @Test
  void aFolderIsFilledWithASmallProject() {
    assertThat(way(exploring("show <DIR>", "cat $2/requirements.txt 2>/dev/null")))
        .anyMatch(step -> step.endsWith("examples/requirements.txt"));
  }

  @Test
  void aLargeSampleIsUsedOnlyWhereNoOtherIsOfItsKind() {
    String large = "KILN 1\n" + "raku\n".repeat(40_000);
    assertThat(way(reader(), "examples/pots.kiln", large)).endsWith("tool show pots.kiln");
    assertThat(way(reader(), "examples/pots.kiln", large, "examples/a.kiln", "ash\n")).isEmpty();
  }

  @Test
  void aFolderGetsASmallSampleFolderWhole() {
    assertThat(
            way(
                exploring("show <DIR>", "cat $2/a.kiln $2/parts/lid 2>/dev/null"),
                "examples/shelf/a.kiln",
                "raku\n",
                "examples/shelf/parts/lid",
                "lid\n"))
        .endsWith("tool show examples");
  }

  @Test
  void theSampleThatOneCommandTookIsTheFirstThatAnotherGets() {
    String reads = needs("grep -q '^KILN 1' \"$2\"", "E17") + "cat \"$2\"";
    Sample tool =
        withCommands("list  List the pots of a kiln file", "show  Show one")
            .page("list", "Usage: tool list <FILE>")
            .page("show", "Usage: tool show <FILE>")
            .on("[ls]* *", reads)
            .exploring();
    ProjectTexts.write(
        tool.folder(),
        "examples/pots.kiln",
        "KILN 1\nraku\n",
        "examples/a.lid",
        "x\n",
        "examples/b.lid",
        "y\n",
        "examples/c.lid",
        "z\n");
    List<String> given = new CopyOnWriteArrayList<>();
    try (Evidence quick =
        tool.evidence((argv, probe, seen) -> given.add(String.join(" ", probe.args())))) {
      Sample.explored(quick).behavior().explored();
    }
    assertThat(given).contains("show pots.kiln").noneMatch(call -> call.matches("show .*lid"));
  }

  @Test
  void anOptionGetsASampleWithTheEndingThatItsDescriptionShows() {
    String code =
        needs("[ $2 = --rules ]", "missing option --rules") + "grep -q Start $3 && cat $3 $4 >out";
    Sample tool = exploring("match <FILE>", code, "--rules <path>  The source (.gram)");
    assertThat(way(tool, "examples/a.gram", "Start = a\n"))
        .last()
        .asString()
        .startsWith("tool match --rules example.gram ");
  }
}
