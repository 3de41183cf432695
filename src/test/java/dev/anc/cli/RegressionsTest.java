package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.Shell;
import dev.anc.report.Format;
import dev.anc.scorecard.ScorecardSchema;
import dev.anc.text.Lazy;
import dev.anc.text.Spelling;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The gate on a tool with no config. */
class RegressionsTest {
  @TempDir static Path shared;
  @TempDir Path folder;

  private static final Lazy<Path> BASELINE = new Lazy<>(() -> saved());

  private static Path saved() {
    Path file = shared.resolve("baseline.json");
    Anc.run(Shelf.write(shared, "", ""), "--report", "json=" + file);
    return file;
  }

  private Shell gate(String old, String changed) {
    return Anc.run(Shelf.write(folder, old, changed), "--baseline", BASELINE.get());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      value = {
        "\"--tag\" # \"--label\" # has lost the option `--tag`",
        "\"show\" # \"view\" # the command `show` is gone",
        "help=\"a label\" # required=True # now requires `--tag`",
        ", \"year\"] # ] # has lost the choice `--sort=year`",
        "{\"title\": # {\"name\": # no longer prints `$[].title`",
        "2001 # \"2001\" # prints `$[].year` as string",
        "print(json.dumps( # print(\"Books:\", json.dumps( # something other than JSON",
        "sys.exit( # print( # exits 0",
        "sys.exit(\"error: no such book; see `shelf list`\") # p.error(\"no such book\") # exits 2 on missing input",
        "books[a.title] = # sys.stdin.isatty() and input(\"Sure? [y/N] \"); books[a.title] = # asking"
      })
  void aRegressionFailsIt(String old, String changed, String said) {
    Shell run = gate(old, changed);
    assertThat(run.exitCode()).as(run.out()).isPositive();
    assertThat(run.out().substring(0, run.out().indexOf("\nLacking"))).contains(said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      value = {
        "list the books # list every book on the shelf",
        "a = p.parse_args() # c.add_argument(\"--brief\", action=\"store_true\")\\na = p.parse_args()",
        "\"year\": 2001 # \"year\": 2001, \"pages\": 9",
        "import argparse, # \\n\\n\\nimport re\\nimport argparse,",
        "c.add_argument(\"title\") # c.add_argument(\"title\", metavar=\"BOOK\")"
      })
  void aHarmlessChangePasses(String old, String changed) {
    Shell run = gate(old, changed);
    assertThat(run.exitCode()).as(run.out()).isZero();
  }

  @Test
  void aNameThatOnlyLeftTheHelpIsHidden() {
    Shell run = gate("help=\"a label\"", "help=argparse.SUPPRESS");
    assertThat(run.out()).contains("Hidden from the help", "`add --tag`", "Gate: passed");
  }

  @Test
  void aRemovedFeatureIsABreakInEveryFormatAndNoFix() {
    Path now = folder.resolve("now.json");
    Path tool = Shelf.write(folder, "c.add_argument(\"--json\"", "dict(name=\"\"");
    JsonNode card =
        Anc.run(tool, "--baseline", BASELINE.get(), "--json", "--report", "json=" + now).json();
    assertThat(ScorecardSchema.violations(card)).isEmpty();
    assertThat(card.at("/comparison/fixed")).isEmpty();
    assertThat(card.at("/comparison/gone").findValuesAsText("id")).contains("p2-json-errors");
    for (Format format : Format.values()) {
      Shell diff = Anc.run("diff", BASELINE.get(), now, "--output", Spelling.kebab(format));
      assertThat(diff.exitCode()).isEqualTo(2);
      assertThat(diff.out()).as(format.name()).contains("has lost the option");
    }
    assertThat(Anc.run("diff", BASELINE.get(), now).out())
        .contains("saving this run as the new baseline");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--no-explore", "--isolation=scratch", "--no-explore --schema-version=1.0"})
  void whatABaselineCouldNotSeeIsReportedAndDoesNotCount(String options) {
    Path tool = Shelf.write(folder, "[a.title][\"year\"]", "[a.title][\"author\"]");
    Path baseline = folder.resolve("baseline.json");
    JsonNode old =
        Anc.run(
                Stream.concat(
                        Stream.of(tool, "--json", "--report", "json=" + baseline),
                        Stream.of(options.split(" ")))
                    .toArray())
            .json();
    Shell run =
        Anc.run(
            tool,
            "--baseline",
            baseline,
            "--min-score",
            options.contains("scratch") ? 0 : old.at("/badge/score_pct").asInt());
    assertThat(run.out()).contains("could not have seen these", "KeyError", "Gate: passed");
  }
}
