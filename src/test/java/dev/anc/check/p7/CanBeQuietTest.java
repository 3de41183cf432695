package dev.anc.check.p7;

import dev.anc.check.Confidence;
import dev.anc.check.Judging;
import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CanBeQuietTest extends Judging {
  private static final String ID = "p7-quiet";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-n, --quiet, --silent  No automatic printing",
        "-s  Silent mode",
        "-q  Suppress all normal output"
      })
  void findsItByNameOrMeaning(String row) {
    withOptions(row)
        .judge(ID)
        .passes()
        .with(row.contains("--quiet") ? Confidence.MEDIUM : Confidence.LOW);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-q, --query TEXT  Start with this query",
        "-q  Print odd characters as ?",
        "--no-quotes  Leave out quotes",
        "--silent  Drop the audio track"
      })
  void isNotFooledByALetterOrAWord(String row) {
    withOptions(row).judge(ID).misses();
  }

  @Test
  void aQuietRunMustNotSayMore() {
    withOptions("--quiet  Only data")
        .reads("all", "echo wait >&2; echo x")
        .on("all --quiet", "echo x")
        .judge(ID)
        .passes()
        .with(Confidence.HIGH);
    withOptions("--quiet  Only data")
        .reads("all", "echo x")
        .on("all --quiet", "echo 'being quiet'; echo x")
        .judge(ID)
        .misses();
  }

  @Test
  void helpThatOnlyPointsElsewhereProvesNoAbsence() {
    tool("Usage: tool [flags] VERB\n\nSee 'tool help topics' for all flags.")
        .judge(ID)
        .isUnverified();
  }

  @Test
  void readsTheLongerHelpThatTheShortOnePointsTo() {
    withOptions("-a  All", "--help-all  Show every option")
        .on("--help-all", Sample.print(options("--quiet  Only data")))
        .judge(ID)
        .passes();
  }

  @Test
  void aSilentLogLevelCounts() {
    withOptions("--log-level <silent|warn|debug>  What to report").judge(ID).passes();
  }

  @Test
  void aStyleThatHidesEverythingIsQuiet() {
    withOptions("--style S  How to draw. With 'off' it hides all output").judge(ID).passes();
    withOptions("--style S  How to draw. With 'none' there are no borders").judge(ID).misses();
  }
}
