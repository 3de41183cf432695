package dev.anc.check;

import dev.anc.check.agents.AgentsChecks;
import dev.anc.check.anid.AnidChecks;
import dev.anc.check.api.ApiChecks;
import dev.anc.check.p1.NonInteractiveChecks;
import dev.anc.check.p2.OutputChecks;
import dev.anc.check.p3.HelpChecks;
import dev.anc.check.p4.ErrorChecks;
import dev.anc.check.p5.RetryChecks;
import dev.anc.check.p6.CompositionChecks;
import dev.anc.check.p7.BoundsChecks;
import dev.anc.check.p8.BundleChecks;
import dev.anc.check.project.ProjectChecks;
import dev.anc.check.source.SourceChecks;
import dev.anc.check.subprocess.SubprocessChecks;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Every check, in the order of the report. */
public final class Catalogue {
  private static final List<Check> ALL =
      Stream.of(
              NonInteractiveChecks.all(),
              OutputChecks.all(),
              HelpChecks.all(),
              ErrorChecks.all(),
              RetryChecks.all(),
              CompositionChecks.all(),
              BoundsChecks.all(),
              BundleChecks.all(),
              SourceChecks.all(),
              ProjectChecks.all(),
              AnidChecks.all(),
              AgentsChecks.all(),
              SubprocessChecks.all(),
              ApiChecks.all())
          .flatMap(List::stream)
          .sorted(
              Comparator.comparing((Check check) -> check.rule().group())
                  .thenComparing(Check::layer))
          .toList();

  private Catalogue() {}

  public static List<Check> all() {
    return ALL;
  }

  public static List<String> ids() {
    return ALL.stream().map(check -> check.rule().id()).toList();
  }

  public static Optional<Check> find(String id) {
    return ALL.stream().filter(check -> check.rule().id().equals(id)).findFirst();
  }
}
