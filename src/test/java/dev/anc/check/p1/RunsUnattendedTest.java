package dev.anc.check.p1;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunsUnattendedTest extends Judging {
  private static final String ID = "p1-non-interactive";

  @Test
  void passesAFilter() {
    tool().on("''", "cat").judge(ID).passes();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "printf 'Name: '",
        "echo 'Go on? [y/N]' >&2",
        "printf 'Name: Aborted!\\n'",
        "printf '? Pick one › '"
      })
  void missesAQuestionEvenIfItThenEnds(String asks) {
    tool().on("''", asks).judge(ID).misses("asks");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"echo 'Did you mean list?'", "echo 'Options:'", "printf 'db> '", "printf '12:'"})
  void passesTextThatOnlyLooksLikeAQuestion(String says) {
    tool().on("''", says).judge(ID).passes();
  }

  @Test
  void missesAWait() {
    tool().on("''", "sleep 60").impatient().judge(ID).misses("does not end");
  }

  @Test
  void missesAnEditorInAScenario() {
    tool()
        .writes("note", "$EDITOR note.txt")
        .judge(ID)
        .misses("editor")
        .reproShows("editor started");
  }

  @Test
  void aServerIsNotWaitingForAPerson() {
    tool()
        .on("''", "echo 'Listening on port 80'; sleep 60")
        .impatient()
        .judge(ID)
        .isUnverified("server");
  }
}
