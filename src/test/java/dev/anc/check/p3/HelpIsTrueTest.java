package dev.anc.check.p3;

import dev.anc.check.Judging;
import dev.anc.check.Verdict;
import org.junit.jupiter.api.Test;

class HelpIsTrueTest extends Judging {
  private static final String ID = "p3-help-is-true";
  private static final String PARSER =
      "case $2 in --since|'') echo 42;; --from) echo 'error: invalid argument data.csv: no such file' >&2; exit 1;; *) echo \"error: unknown option $2\" >&2; exit 2;; esac";

  private Verdict showing(String example) {
    return exploring(
            "stats [OPTIONS]\n\nExamples:\n  " + example, PARSER, "--since DATE  First day")
        .judge(ID);
  }

  @Test
  void passesAnExampleThatParses() {
    showing("tool stats --since 2024-01-01").passes();
  }

  @Test
  void missesARejectedExample() {
    showing("tool stats --weeks 2").misses("unknown option --weeks").finds("stats:example");
  }

  @Test
  void aMissingFileAndAPlaceholderAreNoFault() {
    showing("tool stats --from data.csv").passes();
    showing("tool stats --weeks $WEEKS").isNotApplicable();
    showing("tool stats all. See the manual").isNotApplicable();
  }

  @Test
  void missesAnOptionThatADescriptionMentions() {
    exploring("stats", PARSER, "--since DATE  First day; needs --until")
        .judge(ID)
        .finds("stats:mention");
    exploring("stats", PARSER, "--since DATE  Found by running vc log --first")
        .judge(ID)
        .isNotApplicable();
    exploring("stats", PARSER, "--since DATE  First day, like --after in git")
        .judge(ID)
        .isNotApplicable();
  }
}
