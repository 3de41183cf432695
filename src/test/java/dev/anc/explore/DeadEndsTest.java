package dev.anc.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.Sample;
import dev.anc.evidence.Evidence;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Commands that fail alike are not all repaired in the same ways. */
class DeadEndsTest extends Exploring {
  private static final int COMMANDS = 12;

  private Sample dozen(String usage, String code) {
    Sample sample =
        withCommands(
            IntStream.range(0, COMMANDS)
                .mapToObj(i -> "fire" + (char) ('a' + i) + "  Fires a kiln")
                .toArray(String[]::new));
    return sample
        .on("fire* --help", "echo \"Usage: tool $1 " + usage + "\"")
        .on("fire*", code)
        .exploring();
  }

  /** How often the first and the last command were started. */
  private static int[] starts(Sample sample) {
    Map<String, Integer> counts = new ConcurrentHashMap<>();
    try (Evidence quick =
        sample.evidence(
            (argv, probe, seen) ->
                probe.args().stream()
                    .limit(1)
                    .forEach(name -> counts.merge(name, 1, Integer::sum)))) {
      Sample.explored(quick).behavior().explored();
    }
    return new int[] {counts.get("firea"), counts.get("firel")};
  }

  @Test
  void aFailureThatStoppedTheFirstCommandsIsNotRepairedForTheLast() {
    int[] starts = starts(dozen("<ID>", "echo 'the kiln is cold' >&2; exit 1"));
    assertThat(starts[1]).isLessThan(starts[0]);
  }

  @Test
  void aFailureOfItsOwnIs() {
    int[] starts = starts(dozen("<ID>", "echo \"kiln$1 is cold\" >&2; exit 1"));
    assertThat(starts[1]).isEqualTo(starts[0]);
  }

  @Test
  void aFailureThatTheFirstCommandsGotPastIsNoDeadEnd() {
    String code = needs("[ -e index.js ]", "the kiln is cold") + "echo x >$1";
    assertThat(ways(dozen("", code))).hasSize(COMMANDS);
  }

  @Test
  void aFailureThatMayLieWithItsFileIsNone() {
    String code = needs("[ $1 = firel ] && grep -q '^{' $2", "the kiln is cold") + "cat $2";
    assertThat(ways(dozen("<FILE>", code))).containsOnlyKeys("firel");
  }
}
