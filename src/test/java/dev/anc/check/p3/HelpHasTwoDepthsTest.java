package dev.anc.check.p3;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HelpHasTwoDepthsTest extends Judging {
  private static final String ID = "p3-about-long-about";

  private Sample wordy() {
    return wordy("-h, --help  Print help");
  }

  private Sample wordy(String first) {
    return withOptions(
        Stream.concat(
                Stream.of(first),
                IntStream.range(0, 30).mapToObj(i -> "--opt" + i + "  Does a thing"))
            .toArray(String[]::new));
  }

  @Test
  void passesAShorterForm() {
    wordy().on("-h", "echo 'Usage: tool [OPTIONS]'").judge(ID).passes("`tool -h`");
  }

  @Test
  void passesSummariesWithPages() {
    withCommands("sync  Bring up to date").page("sync", "Usage: tool sync").judge(ID).passes();
  }

  @Test
  void missesOneLongPage() {
    wordy().judge(ID).misses("no shorter form");
  }

  @Test
  void aShortPageNeedsNoOther() {
    tool().judge(ID).isNotApplicable();
  }

  @Test
  void passesAShorterFormUnderAnotherName() {
    wordy("--usage  Print a brief usage text")
        .on("--usage", "echo 'Usage: tool [OPTIONS]'")
        .judge(ID)
        .passes("`tool --usage`");
    wordy("--usage  Report the quota in use")
        .on("--usage", "echo 'Usage: tool [OPTIONS]'")
        .judge(ID)
        .misses();
  }
}
