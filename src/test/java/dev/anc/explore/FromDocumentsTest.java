package dev.anc.explore;

import static dev.anc.ProjectTexts.fenced;
import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.Sample;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calls, variables, files and values that only a document tells. */
class FromDocumentsTest extends Exploring {
  private static final String README = "README.md";

  private Sample kiln(String first) {
    return withCommands(first + "  The first step", "fire  Fire a pot")
        .page(first, "Usage: tool " + first + " <KIND>")
        .page("fire", "Usage: tool fire <KIND>")
        .on(first + " raku", "echo raku >kiln")
        .on("fire *", needs("grep -qx \"$2\" kiln", "E17") + "echo \"$2 is fired\"")
        .exploring();
  }

  @Test
  void aCallComesWithTheCallsBeforeItInItsBlock() {
    assertThat(ways(kiln("warm"), README, fenced("sh", "tool warm raku", "tool fire raku")))
        .containsEntry("fire", List.of("tool warm raku", "tool fire raku"));
  }

  @Test
  void anEarlierCallThatDestroysIsNoStep() {
    assertThat(ways(kiln("purge"), README, fenced("sh", "tool purge raku", "tool fire raku")))
        .doesNotContainKey("fire");
  }

  @Test
  void anEarlierCallOnAPathOfTheMachineIsNoStep() {
    Sample sample =
        withCommands("warm  The first step", "fire  Fire a pot")
            .page("warm", "Usage: tool warm <KIND>")
            .page("fire", "Usage: tool fire <KIND>")
            .on("warm /*", "echo raku >kiln")
            .on("fire *", needs("[ -e kiln ]", "E17") + "echo x >fired")
            .exploring();
    assertThat(ways(sample, README, fenced("sh", "tool warm /var/log", "tool fire raku")))
        .doesNotContainKey("fire");
  }

  private Sample glazing() {
    return exploring(
        "fire", needs("[ \"$2 $3\" = '--cone six' ]", "E17") + "echo fired", "--cone C  How hot");
  }

  @Test
  void aTranscriptGivesAnOptionWithItsValue() {
    assertThat(way(glazing(), "docs/use.md", fenced("console", "$ tool fire --cone six", "fired")))
        .containsExactly("tool fire --cone six");
  }

  @Test
  void aCallOfAnotherVersionIsNotMade() {
    assertThat(
            way(
                glazing(),
                README,
                fenced("sh", "tool fire --cone six --gone"),
                "CHANGELOG.md",
                fenced("sh", "tool fire --cone six")))
        .isEmpty();
  }

  private Sample zoned(String variable, String message) {
    return exploring("list", needs("[ \"$" + variable + "\" = eu-9 ]", message) + "echo milk");
  }

  @Test
  void anExportLineGivesTheValueOfAVariableThatTheErrorNames() {
    assertThat(
            way(
                zoned("SHOP_ZONE", "error: set the variable SHOP_ZONE"),
                README,
                fenced("sh", "export SHOP_ZONE=eu-9")))
        .containsExactly("SHOP_ZONE=eu-9 tool list");
  }

  @Test
  void anExportLineWithTheNameOfTheToolIsWorthATry() {
    assertThat(way(zoned("TOOL_ZONE", "E17"), README, fenced("sh", "export TOOL_ZONE=eu-9")))
        .containsExactly("TOOL_ZONE=eu-9 tool list");
  }

  @Test
  void anExportLineForSomethingElseIsNot() {
    assertThat(way(zoned("SHOP_ZONE", "E17"), README, fenced("sh", "export SHOP_ZONE=eu-9")))
        .isEmpty();
  }

  @Test
  void aDocumentCannotSetWhatTheSandboxArranges() {
    assertThat(way(zoned("PAGER", "E17"), README, fenced("sh", "export PAGER=eu-9", "tool list")))
        .isEmpty();
  }

  private Sample configured() {
    return exploring(
        "list",
        needs("[ -e kiln.toml ]", "kiln.toml was not found")
            + needs("grep -q '^cone = 6' kiln.toml", "E17")
            + "echo milk");
  }

  @Test
  void aSnippetFillsTheFileThatIsNamedBesideIt() {
    assertThat(
            way(configured(), README, "Put this in `kiln.toml`:\n\n" + fenced("toml", "cone = 6")))
        .satisfiesExactly(
            first -> assertThat(first).startsWith("cp SAMPLE kiln.toml  # SAMPLE is README.md:"),
            last -> assertThat(last).isEqualTo("tool list"));
  }

  @Test
  void aSnippetOfAnotherFileDoesNot() {
    assertThat(
            way(configured(), README, "Put this in `oven.toml`:\n\n" + fenced("toml", "cone = 6")))
        .isEmpty();
  }

  private Sample querying() {
    return exploring(
        "eval <QUERY>", "case $2 in 'pots | count') echo 3;; *) echo 'E17' >&2; exit 1;; esac");
  }

  @Test
  void aQueryComesFromTheReadme() {
    assertThat(way(querying(), README, fenced("sh", "tool eval 'pots | count'")))
        .containsExactly("tool eval 'pots | count'");
  }

  @Test
  void aQueryComesFromTheManPage() {
    String page = ".TH TOOL 1\n.SH EXAMPLES\n.nf\n\\fBtool\\fR eval \\(aqpots | count\\(aq\n.fi\n";
    assertThat(way(querying(), "man/tool.1", page)).containsExactly("tool eval 'pots | count'");
  }

  @Test
  void theQueryOfAnotherProgramIsNotTaken() {
    assertThat(way(querying(), README, fenced("sh", "other eval 'pots | count'"))).isEmpty();
  }

  @Test
  void aDatabaseThatNeedsAServerBecomesOneThatDoesNot() {
    String code = needs("[ $2 = sqlite://example.db ]", "E17") + "echo x >example.db";

    assertThat(way(exploring("migrate <URL>\n\nExamples:\n  tool migrate mysql://db/pots", code)))
        .endsWith("tool migrate sqlite://example.db");
  }

  @ParameterizedTest
  @CsvSource({"'C:\\pots\\raku', false", "raku, true"})
  void aPathOfWindowsIsNoValue(String word, boolean isUsed) {
    Sample sample =
        exploring("fire <KIND>", needs("echo \"$2\" | grep -q aku", "E17") + "echo x >fired");
    assertThat(way(sample, README, fenced("sh", "tool fire '" + word + "'")).isEmpty())
        .isEqualTo(!isUsed);
  }
}
