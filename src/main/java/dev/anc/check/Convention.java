package dev.anc.check;

import dev.anc.check.agents.AgentsChecks;
import dev.anc.check.anid.AnidChecks;
import dev.anc.check.api.ApiChecks;
import dev.anc.check.subprocess.SubprocessChecks;
import dev.anc.evidence.Evidence;
import dev.anc.evidence.MissingEvidence;
import java.util.Arrays;
import java.util.Optional;

/**
 * A contract beside the eight principles. The four contradict each other, so one is checked only
 * when it is asked for or the tool claims it.
 */
public enum Convention {
  ANID(Group.ANID),
  AGENTS(Group.AGENTS),
  SUBPROCESS(Group.SUBPROCESS),
  API(Group.API);

  private final Group group;

  Convention(Group group) {
    this.group = group;
  }

  public static Optional<Convention> of(Check check) {
    return Arrays.stream(values())
        .filter(convention -> convention.group == check.rule().group())
        .findFirst();
  }

  public boolean isClaimed(Evidence evidence) {
    try {
      return switch (this) {
        case ANID -> AnidChecks.isClaimed(evidence);
        case AGENTS -> AgentsChecks.isClaimed(evidence.behavior());
        case SUBPROCESS -> SubprocessChecks.isClaimed(evidence.behavior());
        case API -> ApiChecks.isClaimed(evidence.behavior());
      };
    } catch (MissingEvidence nothingShown) {
      return false;
    }
  }
}
