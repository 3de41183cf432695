package dev.anc.check.p4;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import dev.anc.target.Scenario.Kind;
import org.junit.jupiter.api.Test;

class ChecksBeforeItCallsTest extends Judging {
  private static final String ID = "p4-gating-before-network";

  @Test
  void passesALocalFailure() {
    tool()
        .on("sync", "echo 'no key' >&2; exit 78")
        .served(Kind.ERROR, "sync", "ok")
        .judge(ID)
        .passes();
  }

  @Test
  void missesARequestFirst() {
    tool()
        .on("sync", Sample.request("GET") + "; exit 78")
        .served(Kind.ERROR, "sync", "ok")
        .judge(ID)
        .misses("GET /items")
        .reproShows("request:", "exit 78");
  }

  @Test
  void aServerErrorNeedsItsRequest() {
    tool()
        .on("sync", Sample.request("GET"))
        .served(Kind.ERROR, "sync", "500")
        .judge(ID)
        .isUnverified();
    tool().judge(ID).isNotApplicable();
  }
}
