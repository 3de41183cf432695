package dev.anc.check.p6;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.Judging;
import dev.anc.check.Verdict;
import dev.anc.target.Scenario;
import dev.anc.target.Scenario.Kind;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OutputIsRepeatableTest extends Judging {
  private static final String ID = "p6-deterministic";
  private static final String RANDOM = "$(od -An -N6 -tu1 /dev/urandom)";

  @Test
  void passesTimesIdsAndItsOwnFolder() {
    tool()
        .reads(
            "now",
            "date '+%Y-%m-%dT%H:%M:%S.%NZ'; echo \"pid $$ in $PWD\"; python3 -c 'import uuid; print(uuid.uuid4())'")
        .judge(ID)
        .passes();
  }

  @Test
  void missesRandomData() {
    tool().reads("pick", "echo " + RANDOM).judge(ID).misses();
  }

  @Test
  void leavesOutTheFieldsThatAScenarioNames() {
    tool()
        .on("pick", "echo \"{\\\"lucky\\\":\\\"" + RANDOM + "\\\"}\"")
        .scenario(
            new Scenario(
                "pick",
                Kind.READ,
                List.of("pick"),
                null,
                null,
                Map.of(),
                null,
                null,
                List.of("lucky")))
        .judge(ID)
        .passes();
  }

  @Test
  void asksForDataWhenEveryReadIsSilent() {
    tool().reads("list", "true").judge(ID).isUnverified("declared as a read prints anything");
  }

  @Test
  void anOutputThatAlwaysVariesIsNoMatterOfChance() {
    Verdict verdict = tool().reads("pick", "echo " + RANDOM).judge(ID).misses();
    assertThat(verdict.row().findings()).noneMatch(finding -> finding.rank().byChance());
  }
}
