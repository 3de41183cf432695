package dev.anc.diagnose;

import static dev.anc.diagnose.Corpus.ENTRIES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.diagnose.Corpus.Entry;
import dev.anc.text.Words;
import org.junit.jupiter.api.Test;

class CorpusTest {
  @Test
  void eachRunGetsItsKindAndFirstNeed() {
    assertThat(ENTRIES.stream().filter(entry -> !entry.unsolved() && !entry.isDiagnosedRight()))
        .isEmpty();
  }

  @Test
  void aRunThatIsMarkedUnsolvedIsStillWrong() {
    assertThat(ENTRIES.stream().filter(entry -> entry.unsolved() && entry.isDiagnosedRight()))
        .isEmpty();
  }

  @Test
  void fewRunsAreUnsolved() {
    assertThat(100.0 * ENTRIES.stream().filter(Entry::unsolved).count() / ENTRIES.size())
        .isLessThan(8);
  }

  @Test
  void holdsManyRunsOfManyToolsAndOfEachFramework() {
    assertThat(ENTRIES.size()).isGreaterThanOrEqualTo(600);
    assertThat(ENTRIES.stream().map(entry -> entry.run().tool()).distinct())
        .hasSizeGreaterThanOrEqualTo(40);
    assertThat(ENTRIES.stream().map(Entry::framework).distinct())
        .containsExactlyInAnyOrderElementsOf(
            Words.set(
                "click typer argparse commander yargs oclif cobra urfave-cli clap picocli none"));
  }
}
