package dev.anc.scorecard;

import dev.anc.check.Result;
import dev.anc.spec.Requirement;
import dev.anc.spec.Standard;
import dev.anc.spec.Tier;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** How many requirements have a verdict. A miss is a verdict too. */
public record Coverage(Count must, Count should, Count may) {
  /** The requirements of a tier, and those of them that a judged row covers. */
  public record Count(int total, int verified) {}

  static Coverage of(List<Result> results, Standard standard) {
    Set<String> verified =
        results.stream()
            .filter(result -> result.status().isJudged())
            .flatMap(result -> result.requirements().stream())
            .collect(Collectors.toSet());
    return new Coverage(
        count(standard, Tier.MUST, verified),
        count(standard, Tier.SHOULD, verified),
        count(standard, Tier.MAY, verified));
  }

  public Count tier(Tier tier) {
    return switch (tier) {
      case MUST -> must;
      case SHOULD -> should;
      case MAY -> may;
    };
  }

  /** The three tiers together. */
  public Count all() {
    return new Count(
        must.total() + should.total() + may.total(),
        must.verified() + should.verified() + may.verified());
  }

  private static Count count(Standard standard, Tier tier, Set<String> verified) {
    List<String> ids =
        standard.requirements().stream()
            .filter(requirement -> requirement.tier() == tier)
            .map(Requirement::id)
            .toList();
    return new Count(ids.size(), (int) ids.stream().filter(verified::contains).count());
  }
}
