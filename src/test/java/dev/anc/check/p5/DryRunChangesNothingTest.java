package dev.anc.check.p5;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import dev.anc.target.Scenario.Kind;
import org.junit.jupiter.api.Test;

class DryRunChangesNothingTest extends Judging {
  private static final String ID = "p5-dry-run-effect";

  private Sample dry(String code) {
    return withOptions("--dry-run  Change nothing").on("save --dry-run", code);
  }

  @Test
  void passesADryRunThatOnlyLooks() {
    dry(Sample.request("GET"))
        .on("save", Sample.request("POST"))
        .served(Kind.WRITE, "save", "ok")
        .judge(ID)
        .passes();
  }

  @Test
  void missesAFile() {
    dry("touch a").writes("save", "touch a").judge(ID).misses("created a");
  }

  @Test
  void missesARequest() {
    dry(Sample.request("PUT"))
        .on("save", "true")
        .served(Kind.WRITE, "save", "ok")
        .judge(ID)
        .misses("PUT /items");
  }

  @Test
  void provesNothingIfEitherRunDoesNothing() {
    dry("true").writes("save", "true").judge(ID).isUnverified("no effect");
    dry("exit 2").writes("save", "touch a").judge(ID).isUnverified("exits 2");
  }

  @Test
  void quotesTheErrorBehindAUsageBlock() {
    dry("printf 'usage: tool save NAME\\ntool save: error: NAME is required\\n' >&2; exit 2")
        .writes("save", "touch a")
        .judge(ID)
        .isUnverified("NAME is required");
  }
}
