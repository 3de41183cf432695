package dev.anc.check.p3;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HelpHasTwoDepthsTest extends Judging {
  private static final String ID = "p3-about-long-about";

  private Sample wordy() {
    return withOptions(
        Stream.concat(
                Stream.of("-h, --help  Print help"),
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
}
