package dev.anc.check.p1;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;

class IgnoresIdleStdinTest extends Judging {
  private static final String ID = "p1-open-stdin";

  @Test
  void passesAFilterThatWaitsOnlyWhenBareOrTold() {
    tool().on("''", "cat").reads("count -", "wc -l").judge(ID).passes();
  }

  @Test
  void missesAReadOfStdinThatNobodyAskedFor() {
    tool()
        .reads("greet", "cat; echo hello")
        .judge(ID)
        .misses("`tool greet`", "idle pipe")
        .reproShows("exit 124");
  }

  @Test
  void aSubcommandThatSaysItFiltersMayWait() {
    counting("Usage: tool count [FILE]\n\nWith no FILE, reads standard input.").judge(ID).passes();
    counting("Usage: tool count [NOTES]\n\nArguments:\n  [NOTES]  What to count; stdin if left out")
        .judge(ID)
        .passes();
    counting("Usage: tool count [FILE]").judge(ID).misses("`tool count`");
    counting("Usage: tool count [TAG]\n\n" + options("--stdin  Take tags from stdin"))
        .judge(ID)
        .misses("`tool count`");
  }

  private Sample counting(String page) {
    return withCommands("count  Count the notes").page("count", page).reads("count", "wc -l");
  }
}
