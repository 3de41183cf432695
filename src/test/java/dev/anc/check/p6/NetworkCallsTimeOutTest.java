package dev.anc.check.p6;

import dev.anc.check.Confidence;
import dev.anc.check.Judging;
import dev.anc.check.Sample;
import dev.anc.target.Scenario.Kind;
import org.junit.jupiter.api.Test;

class NetworkCallsTimeOutTest extends Judging {
  private static final String ID = "p6-network-timeout";

  @Test
  void passesAToolThatGivesUp() {
    tool()
        .on("sync", Sample.request("GET", 0.5))
        .served(Kind.ERROR, "sync", "stall")
        .judge(ID)
        .passes()
        .with(Confidence.HIGH);
  }

  @Test
  void missesAWaitWhateverHelpOffers() {
    withOptions("--timeout N  Give up")
        .on("sync", Sample.request("GET") + "; sleep 60")
        .served(Kind.ERROR, "sync", "stall")
        .impatient(Sample.TIME_FOR_A_REQUEST)
        .judge(ID)
        .misses("never answers");
  }

  @Test
  void aFailureBeforeAnyRequestProvesNothing() {
    tool().served(Kind.ERROR, "sync", "stall").judge(ID).isUnverified("no request");
  }

  @Test
  void withNoScenarioHelpDecides() {
    withOptions("--proxy URL  Go through URL", "--max-time SECONDS  Give up").judge(ID).passes();
    withOptions("--proxy URL  Go through URL").judge(ID).misses("--proxy");
    withOptions("--links  Print each URL").judge(ID).isNotApplicable();
  }

  @Test
  void aPeerGivenAsAUrlShowsNetworkUse() {
    withOptions("--server <URL>  Where the notes are kept").judge(ID).misses("--server");
    withOptions("--host <ADDRESS>  Where to listen").judge(ID).isNotApplicable();
  }
}
