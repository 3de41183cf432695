package dev.anc.check.p4;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;

class RejectionListsChoicesTest extends Judging {
  private static final String ID = "p4-valid-values-listed";

  private Sample choosing() {
    return withOptions("--sort <BY>  [possible values: name, size]");
  }

  @Test
  void passesAList() {
    choosing().on("--sort*", "echo \"bad $2: use name or size\" >&2; exit 2").judge(ID).passes();
  }

  @Test
  void missesABareRejection() {
    choosing()
        .on("--sort*", "echo 'invalid sort order' >&2; exit 2")
        .judge(ID)
        .misses("name, size");
  }

  @Test
  void missesAReadThatTakesAnything() {
    choosing().reads("all", "echo x").on("--sort*all", "echo x").judge(ID).misses("accepts");
  }

  @Test
  void anotherErrorProvesNothing() {
    choosing().on("--sort*", "echo 'no input file' >&2; exit 2").judge(ID).isUnverified();
  }

  @Test
  void examplesOfNumbersAreNoClosedSet() {
    withOptions("--year <Y>  One of: 5, 2015, 2016").judge(ID).isNotApplicable();
  }

  @Test
  void aListInOtherWordsWillDo() {
    choosing()
        .on("--sort*", "echo \"$2 is not one of alpha, bytes\" >&2; exit 2")
        .judge(ID)
        .passes();
    choosing().on("--sort*", "echo 'invalid flag: --sort' >&2; exit 2").judge(ID).isUnverified();
  }

  @Test
  void aValueGoesToTheFormThatTakesOne() {
    withOptions("--no-marks, --marks[=short|full]  Show marks")
        .on("--marks=*", "echo \"bad value $1; one of short, full\" >&2; exit 2")
        .judge(ID)
        .passes();
  }
}
