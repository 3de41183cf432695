package dev.anc.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionRepairsTest extends Exploring {
  @ParameterizedTest
  @CsvSource({"--in-place, true", "--write, true", "--loud, false"})
  void aWriteThatOnlyShowsItsChangeIsToldToMakeIt(String option, boolean works) {
    String code = "[ \"$2\" = " + option + " ] && echo x >pots || echo 'Would do it'";

    assertThat(way(exploring("update", code, option + "  Another way")).isEmpty())
        .isEqualTo(!works);
  }

  @Test
  void aDefaultThatTheParserTurnsDownIsReplaced() {
    String code =
        needs(
                "[ $3 ]",
                "Error: Invalid value for '--lid-file': Could not open file: my.pots: No such file")
            + "cp $3 out";

    assertThat(way(exploring("import", code, "--lid-file FILE  The pots")))
        .endsWith("tool import --lid-file example.txt");
  }

  @Test
  void consentTakesThePlaceOfATerminal() {
    String code = needs("[ $2 = --yes ]", "the input is not a TTY") + "echo x >fired";

    assertThat(way(exploring("fire", code, "--yes  Do not ask"))).endsWith("tool fire --yes");
  }

  private Sample group(String listing, String leaf) {
    return withCommands("pot  Pots")
        .page(
            "pot",
            "Usage: tool pot [OPTIONS] COMMAND\n\nOptions:\n  --shelf NAME  Which shelf\n\nCommands:\n  "
                + listing)
        .page("pot fire", leaf)
        .exploring();
  }

  @Test
  void anOptionOfAGroupStandsBehindThatGroup() {
    Sample tool =
        group("fire  Fire one", "Usage: tool pot fire")
            .on("pot --shelf example fire", "echo x >fired")
            .on("pot fire*", "echo 'the option --shelf is required' >&2; exit 1");

    assertThat(way(tool)).endsWith("tool pot --shelf example fire");
  }

  @Test
  void anAliasInAnExampleIsNoOperand() {
    Sample tool =
        group(
                "fire, burn  Fire one",
                "Usage: tool pot fire <KIND>\n\nExamples:\n  tool pot burn raku")
            .on("pot fire *", "echo $3 >fired");

    assertThat(way(tool)).endsWith("tool pot fire raku");
  }

  @Test
  void aQuotedExampleMayHaveOtherQuotesInIt() {
    String code = needs("[ \"$3\" = '{a=\"b\"} c' ]", "E17") + "echo x >fired";

    assertThat(way(exploring("fire --match <M>", code, "--match <M>  Which, e.g. '{a=\"b\"} c'")))
        .isNotEmpty();
  }

  @Test
  void ofASwitchAndItsOppositeItGetsTheOneThatItAsksFor() {
    String code = needs("[ $2 = --no-lid ]", "there is no lid; use --no-lid") + "echo x >fired";

    assertThat(way(exploring("fire", code, "--with-lid / --no-lid  Whether to cover it")))
        .endsWith("tool fire --no-lid");
  }

  @Test
  void withNoTerminalItGetsTheTextAsAnOption() {
    String code =
        needs("[ $2 = --body ]", "flags are needed when not running interactively")
            + "echo $3 >note";

    assertThat(way(exploring("comment", code, "--body <TEXT>  What to say")))
        .containsExactly("tool comment --body example");
  }

  @ParameterizedTest
  @CsvSource({"'.raku, .matt', true", "'*.matt or *.raku', true", "'raku, matt', false"})
  void anOutputGetsAnEndingThatTheErrorLists(String endings, boolean works) {
    String code =
        needs("echo $2 | grep -q 'raku$'", "We write no .txt, only " + endings) + "echo x >$2";

    assertThat(way(exploring("export <OUTPUT_FILE>", code)).isEmpty()).isEqualTo(!works);
  }

  @Test
  void anExampleInTheErrorIsTried() {
    String code =
        needs("[ $2 = kiln/raku ]", "Invalid source. One looks like \"kiln/raku\"")
            + "echo $2 >added";

    assertThat(way(exploring("add <NAME>", code))).endsWith("tool add kiln/raku");
  }

  @ParameterizedTest
  @CsvSource({"neither lids nor pots were asked for, true", "the kiln is cold, false"})
  void aSwitchThatTheFailureSpeaksOfIsTried(String message, boolean works) {
    String code = needs("[ $2 = --lids ]", message) + "echo x >fired";

    assertThat(way(exploring("fire", code, "--lids  Those too")).isEmpty()).isEqualTo(!works);
  }

  @Test
  void aSwitchThatOnlyTheErrorNamesIsGiven() {
    String code =
        needs("[ $2 = --beta ]", "Error: this is new; you must use --beta") + "echo x >fired";
    assertThat(way(exploring("fire", code))).endsWith("tool fire --beta");
  }

  @ParameterizedTest
  @CsvSource({"set KILN_BETA=true, true", "set KILN_BETA to 1, 1", "set KILN_BETA=<word>, example"})
  void aVariableGetsThePositionThatTheErrorShows(String advice, String value) {
    String code = needs("[ $KILN_BETA = " + value + " ]", "Error: " + advice) + "echo x >fired";
    assertThat(way(exploring("fire", code))).endsWith("KILN_BETA=" + value + " tool fire");
  }

  @Test
  void anOperandOfAGroupIsGivenAlthoughItsHelpNeedsNone() {
    Sample tool =
        withCommands("pot  Pots")
            .page(
                "pot",
                "Usage: tool pot <SHELF> <COMMAND>\n\nCommands:\n  fire  Fire one\n  add  Add one")
            .page("pot fire", "Usage: tool pot <SHELF> fire [OPTIONS]")
            .on("pot example fire", "echo x >fired")
            .exploring();
    assertThat(way(tool)).endsWith("tool pot example fire");
  }

  @ParameterizedTest
  @CsvSource({"2024-01-15T12:00:00Z, invalid date", "[], invalid JSON"})
  void aValueIsTriedInTheOtherFormsOfItsType(String wanted, String complaint) {
    String code = needs("[ \"$2\" = '" + wanted + "' ]", "Error: " + complaint) + "echo $2 >fired";
    assertThat(way(exploring("fire <WHAT>", code))).isNotEmpty();
  }

  @Test
  void aChoiceMayBeOneOfOptions() {
    String code =
        needs("[ $2 = --top-heat ]", "Error: give at least one of top_heat, or hours")
            + "echo $3 >fired";
    assertThat(way(exploring("fire", code, "--top-heat N  How hot", "--hours N  How long")))
        .endsWith("tool fire --top-heat 1");
  }

  @Test
  void anEnumerationThatTheErrorNamesIsLookedUpInTheCode() {
    String code =
        ": '\nclass Glaze(Enum):\n    MATT = \"matt\"\n'; "
            + needs("[ $2 = matt ]", "Error: 'x' is not a valid Glaze")
            + "echo $2 >fired";
    assertThat(way(exploring("fire <HOW>", code))).endsWith("tool fire matt");
  }
}
