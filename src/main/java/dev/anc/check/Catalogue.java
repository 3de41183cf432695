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
import dev.anc.spec.Standard;
import dev.anc.text.Internal;
import dev.anc.text.Lazy;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Every check, in the order of the report. The parts that many runs lack are built on demand. */
public final class Catalogue {
  private static final List<Check> BEHAVIORAL =
      inOrder(
          Stream.of(
              NonInteractiveChecks.all(),
              OutputChecks.all(),
              HelpChecks.all(),
              ErrorChecks.all(),
              RetryChecks.all(),
              CompositionChecks.all(),
              BoundsChecks.all(),
              BundleChecks.all()));

  private static final Lazy<List<Check>> ALL_LAYERS =
      new Lazy<>(() -> inOrder(Stream.of(BEHAVIORAL, SourceChecks.all(), ProjectChecks.all())));

  private static final Lazy<List<Check>> ALL =
      new Lazy<>(
          () ->
              inOrder(
                  Stream.concat(
                      Stream.of(ALL_LAYERS.get(), HelpChecks.added()),
                      Stream.of(Convention.values()).map(Catalogue::of))));

  private Catalogue() {}

  public static List<Check> all() {
    return ALL.get();
  }

  /** The checks outside the conventions: of all layers for a project, else the behavioral ones. */
  public static List<Check> ofPrinciples(boolean forProject) {
    return forProject ? ALL_LAYERS.get() : BEHAVIORAL;
  }

  /** The same for a version of the standard. */
  @Internal
  public static List<Check> ofPrinciples(boolean forProject, Standard standard) {
    return standard == Standard.V0_4
        ? ofPrinciples(forProject)
        : inOrder(Stream.of(ofPrinciples(forProject), HelpChecks.added()));
  }

  public static List<Check> of(Convention convention) {
    return inOrder(
        Stream.of(
            switch (convention) {
              case ANID -> AnidChecks.all();
              case AGENTS -> AgentsChecks.all();
              case SUBPROCESS -> SubprocessChecks.all();
              case API -> ApiChecks.all();
            }));
  }

  public static List<String> ids() {
    return all().stream().map(check -> check.rule().id()).toList();
  }

  public static Optional<Check> find(String id) {
    return all().stream().filter(check -> check.rule().id().equals(id)).findFirst();
  }

  private static List<Check> inOrder(Stream<List<Check>> lists) {
    return lists
        .flatMap(List::stream)
        .sorted(
            Comparator.comparing((Check check) -> check.rule().group()).thenComparing(Check::layer))
        .toList();
  }
}
