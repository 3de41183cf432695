package dev.anc.check.p5;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WritesOfferDryRunTest extends Judging {
  private static final String ID = "p5-dry-run-flag";

  private Sample adding(String row) {
    return withCommands("add  Add one", "list  List items")
        .page("add", "Usage: tool add\n\n" + options(row));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--dryRun  Rehearse",
        "--dry_run  Rehearse",
        "--no-act  Rehearse",
        "--what-if  Rehearse",
        "-n  Only show what would be added"
      })
  void passesAnySpelling(String row) {
    adding(row).judge(ID).passes();
  }

  @Test
  void missesAnotherUseOfTheLetter() {
    adding("-n NAME  The name").judge(ID).misses("`add`");
  }

  @Test
  void aScenarioMakesACommandAWrite() {
    tool().writes("note", "true").judge(ID).misses();
    withCommands("update  Show the latest update").judge(ID).isNotApplicable();
  }

  @Test
  void leavingOneThingOutIsNoDryRun() {
    adding("--no-id  Don't write the id (archives only)").judge(ID).misses();
  }

  @Test
  void aPreviewAloneDoesNotMakeAToolAWriter() {
    withOptions("--files  Print each file that would be searched").judge(ID).isNotApplicable();
  }
}
