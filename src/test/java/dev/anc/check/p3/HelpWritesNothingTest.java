package dev.anc.check.p3;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;

class HelpWritesNothingTest extends Judging {
  private static final String ID = "p3-help-no-side-effects";

  @Test
  void passesCachesLogsAndEmptyFolders() {
    tool()
        .on(
            "--version",
            "mkdir -p ~/.cache/t ~/.tool/logs ~/.tool/data; touch ~/.cache/t/a ~/.tool/logs/b $TMPDIR/c run.log")
        .judge(ID)
        .passes();
  }

  @Test
  void missesAConfigFile() {
    tool()
        .on("--version", "touch ~/.toolrc")
        .judge(ID)
        .misses("created ~/.toolrc")
        .reproShows(".toolrc");
  }

  @Test
  void aCatalogIsNoLog() {
    tool().on("--version", "mkdir catalog; touch catalog/a").judge(ID).misses();
  }

  @Test
  void telemetryIsALog() {
    tool()
        .on("--version", "mkdir -p ~/.config/t/telemetry; touch ~/.config/t/telemetry/n")
        .judge(ID)
        .passes();
  }
}
