package dev.anc.check.p5;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DestructionNeedsConsentTest extends Judging {
  private static final String ID = "p5-force-yes";

  private Sample with(String command, String row) {
    return withCommands(command + "  Gets rid of things")
        .page(command, "Usage: tool " + command + "\n\n" + options(row))
        .sandboxed();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-f, --force  Go ahead",
        "--assume-yes  Go ahead",
        "-y  Do not ask for confirmation"
      })
  void passesAnySpelling(String row) {
    with("delete", row).judge(ID).passes();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-f FILE  Read names from FILE", "--confirm  Ask first"})
  void missesOptionsThatMeanSomethingElse(String row) {
    with("autoremove", row).judge(ID).misses("`autoremove`");
  }

  @Test
  void partsOfWordsAreNotDestructive() {
    withCommands(
            "format  Lay text out",
            "confirm  Check a sum",
            "preset  Choose a preset",
            "clear  Show a clear summary")
        .judge(ID)
        .isNotApplicable();
  }

  @Test
  void isNotAskedWithoutTheSandbox() {
    withCommands("delete  Delete one").judge(ID).isUnverified("sandbox");
  }

  @Test
  void clearingACacheDestroysNothing() {
    withCommands("clean  Clear all caches").judge(ID).isNotApplicable();
  }
}
