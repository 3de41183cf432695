package dev.anc.check;

import dev.anc.check.agents.AgentsChecks;
import dev.anc.check.anid.AnidChecks;
import dev.anc.check.api.ApiChecks;
import dev.anc.check.subprocess.SubprocessChecks;
import dev.anc.evidence.Evidence;
import dev.anc.evidence.MissingEvidence;

/**
 * A contract beside the eight principles. The four contradict each other, so one is checked only
 * when it is asked for or the tool claims it.
 */
public enum Convention {
  ANID,
  AGENTS,
  SUBPROCESS,
  API;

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
