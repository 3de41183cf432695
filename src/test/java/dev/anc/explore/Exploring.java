package dev.anc.explore;

import dev.anc.ProjectTexts;
import dev.anc.check.Judging;
import dev.anc.check.Sample;
import dev.anc.check.Steps;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Evidence;
import dev.anc.text.ShellWords;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The base of tests that ask how the commands of a small program were made to work. */
abstract class Exploring extends Judging {

  /** The steps to each command that worked, by its words. */
  static Map<String, List<String>> ways(Sample sample, String... pathsAndTexts) {
    ProjectTexts.write(sample.folder(), pathsAndTexts);
    try (Evidence quick = sample.evidence((argv, probe, seen) -> {})) {
      Behavior tool = Sample.explored(quick).behavior();
      Map<String, List<String>> ways = new LinkedHashMap<>();
      for (Call call : tool.explored().working().toList()) {
        ways.put(call.command().words(), Steps.leadingTo(call.run(), tool));
      }
      return ways;
    }
  }

  /** The steps to the one command; none if it did not work. */
  static List<String> way(Sample sample, String... pathsAndTexts) {
    return ways(sample, pathsAndTexts).values().stream().findFirst().orElse(List.of());
  }

  /** Shell code that fails with this message unless the test holds. */
  static String needs(String test, String message) {
    return "{ %s; } 2>/dev/null || { echo %s >&2; exit 1; }; "
        .formatted(test, ShellWords.quote(message));
  }
}
