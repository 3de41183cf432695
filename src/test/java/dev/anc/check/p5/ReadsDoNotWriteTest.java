package dev.anc.check.p5;

import dev.anc.check.Confidence;
import dev.anc.check.Judging;
import dev.anc.check.Sample;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ReadsDoNotWriteTest extends Judging {
  private static final String ID = "p5-read-write-distinction";

  private Sample store() {
    return withCommands("list  List items", "add  Add one");
  }

  @Test
  void passesAReadThatOnlyCaches() {
    store()
        .reads("list", "mkdir .tool_cache; touch .tool_cache/a")
        .judge(ID)
        .passes()
        .with(Confidence.HIGH);
  }

  @Test
  void missesAReadThatWrites() {
    store().reads("list", "touch items.db").judge(ID).misses("created items.db");
  }

  @Test
  void missesAMisleadingName() {
    withCommands("get  Removes and prints the next item").judge(ID).misses("`get`");
  }

  @Test
  void needsAWrite() {
    withCommands("list  List items").judge(ID).isNotApplicable();
  }

  @Test
  void aReadThatFailsProvesNothing() {
    tool().writes("note", "true").reads("all", "exit 1").judge(ID).isUnverified("make it succeed");
    store().reads("list", "exit 1").judge(ID).passes("`add`").with(Confidence.LOW);
  }

  @Test
  void aWriteThatOnlyAScenarioRevealsIsNotMarkedByItsName() {
    withCommands("brew  Tea for two").writes("brew", "true").judge(ID).isUnverified("`read`");
  }

  @Test
  void aReadMayMakeTheFileThatItsSummaryAnnounces() {
    Function<String, Sample> saying =
        summary ->
            withCommands("get  " + summary, "add  Add one")
                .page("get", "Usage: tool get")
                .on("get", "echo x >items.json; echo 'Got 2 items'")
                .exploring();
    saying.apply("Fetch the items and put them into a file").judge(ID).passes();
    saying.apply("Fetch the items of a file").judge(ID).misses("created items.json");
  }
}
