package dev.anc.check.p7;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListsTakeALimitTest extends Judging {
  private static final String ID = "p7-limit";

  private Sample listing(String row) {
    return withCommands("list  List items").page("list", options(row));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--limit N  At most N",
        "--paginate FROM:COUNT  One page",
        "-n N  Maximum number of items",
        "--max-count=N  Stop at N"
      })
  void passesAnySpelling(String row) {
    listing(row).judge(ID).passes();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--limit-download RATE  Slow down",
        "-j N  Maximum number of threads",
        "--last NAME  Start after this name",
        "--count  Print only the count"
      })
  void missesOtherLimits(String row) {
    listing(row).judge(ID).misses();
  }

  @Test
  void theVerbMayComeFirst() {
    withCommands("list  Listings")
        .page("list", commands("tool list", "drafts  All drafts"))
        .page("list drafts", "Usage: tool list drafts")
        .judge(ID)
        .misses("`list drafts`");
  }

  @Test
  void doingSomethingToLogsIsNotListingThem() {
    withCommands("open-logs  Opens the console").judge(ID).isNotApplicable();
  }
}
