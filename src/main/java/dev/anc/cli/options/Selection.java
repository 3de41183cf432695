package dev.anc.cli.options;

import dev.anc.audit.Audit;
import dev.anc.audit.Probing;
import dev.anc.audit.Settings;
import dev.anc.check.Catalogue;
import dev.anc.check.Check;
import dev.anc.check.Convention;
import dev.anc.check.Layer;
import dev.anc.evidence.Evidence;
import dev.anc.scorecard.Scorecard;
import dev.anc.spec.Profile;
import dev.anc.target.Config;
import dev.anc.target.Target;
import dev.anc.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which checks run. */
public final class Selection {
  @Option(names = "--binary", description = "Run only the behavioral layer.")
  boolean binary;

  @Option(names = "--source", description = "Only read the project; do not run the tool.")
  boolean source;

  @Option(
      names = "--principle",
      paramLabel = "N",
      converter = Choices.Principles.class,
      completionCandidates = Choices.Principles.class,
      description = "Run only principle N, 1 to 8.")
  @Nullable Integer principle;

  @Option(
      names = "--check",
      paramLabel = "ID",
      converter = Converters.CheckId.class,
      completionCandidates = Converters.CheckId.class,
      description = "Run only this check. Repeatable.")
  List<String> ids = new ArrayList<>();

  @Option(
      names = "--convention",
      paramLabel = "NAME",
      converter = Choices.Conventions.class,
      completionCandidates = Choices.Conventions.class,
      description =
          "Also check a convention that the tool does not claim, one of: ${COMPLETION-CANDIDATES}. Repeatable.")
  List<Convention> conventions = new ArrayList<>();

  @Option(
      names = "--no-explore",
      description = "Make a quick audit: read the help, and call few commands.")
  boolean noExplore;

  @Option(
      names = "--subcommand",
      paramLabel = "WORDS",
      description = "Judge only this command and those below it, such as 'pin rm'. Repeatable.")
  List<String> subcommands = new ArrayList<>();

  @Option(names = "--include-tests", description = "Analyse test code too.")
  public boolean includeTests;

  @Option(
      names = "--audit-profile",
      paramLabel = "PROFILE",
      converter = Choices.Profiles.class,
      completionCandidates = Choices.Profiles.class,
      description = "Skip what does not fit this kind of tool, one of: ${COMPLETION-CANDIDATES}.")
  @Nullable Profile profile;

  @Mixin public StandardOption standard = new StandardOption();

  /** Whether the score speaks for less than the whole standard. */
  boolean isNarrowed() {
    return principle != null || !ids.isEmpty();
  }

  /** Whether a behavioral check is chosen and can run. Mostly that is known without the checks. */
  private boolean runsTheTool(Target target, Invocation invocation) {
    return !source
        && target.executable() != null
        && (!isNarrowed()
            || checksFor(target, invocation).stream()
                .anyMatch(check -> check.layer() == Layer.BEHAVIORAL));
  }

  /** Whether the convention is asked for, or claimed by the tool. */
  private boolean isActive(Convention convention, Config config, Evidence evidence) {
    return conventions.contains(convention)
        || config.conventions().contains(Spelling.kebab(convention))
        || convention.isClaimed(evidence);
  }

  /** The checks that these conventions add to those of {@link #checksFor}. */
  public List<Check> conventionChecks(Target target, Predicate<Convention> isActive) {
    return Stream.of(Convention.values())
        .filter(convention -> !isNarrowed() && isActive.test(convention))
        .flatMap(convention -> Catalogue.of(convention).stream())
        .filter(check -> hasLayerOf(check, target))
        .toList();
  }

  /** The checks that the options name, or else allow outside the conventions; at least one. */
  public List<Check> checksFor(Target target, Invocation invocation) {
    if (binary && source) {
      throw invocation.badUsage("--binary and --source exclude each other");
    }
    boolean isProject = target.kind() == Target.Kind.PROJECT;
    if (source && !isProject) {
      throw invocation.badUsage(
          "--source needs a project directory, and " + target.name() + " is an executable");
    }
    List<Check> checks =
        (ids.isEmpty()
                ? Catalogue.ofPrinciples(isProject, standard.or(target.config().standard()))
                : Catalogue.all())
            .stream()
                .filter(check -> hasLayerOf(check, target))
                .filter(
                    check ->
                        principle == null
                            || check.rule().group().principle().equals(OptionalInt.of(principle)))
                .filter(check -> ids.isEmpty() || ids.contains(check.rule().id()))
                .toList();
    for (String id : ids) {
      if (checks.stream().noneMatch(check -> check.rule().id().equals(id))) {
        throw invocation.badUsage(
            id + " is not among the checks that this target and the other options select");
      }
    }
    if (checks.isEmpty()) {
      throw invocation.badUsage("these options select no check for this target");
    }
    return checks;
  }

  private boolean hasLayerOf(Check check, Target target) {
    return check.layer() == Layer.BEHAVIORAL
        ? !source
        : target.kind() == Target.Kind.PROJECT && !binary;
  }

  /** Audits the target as these options and its config say. */
  public Scorecard audit(
      Target target,
      List<String> targetWords,
      Invocation invocation,
      Optional<Scorecard> baseline,
      Supplier<Probing> probes) {
    Config config = target.config();
    Settings settings =
        new Settings(
            Version.number(),
            invocation.typed(),
            targetWords,
            checksFor(target, invocation),
            evidence ->
                conventionChecks(target, convention -> isActive(convention, config, evidence)),
            isNarrowed(),
            profile == null ? config.profile() : profile,
            includeTests,
            runsTheTool(target, invocation) ? probes.get().knowing(baseline.orElse(null)) : null,
            baseline.orElse(null));
    Scorecard card = new Audit(target, settings).run().under(standard.or(config.standard()));
    card.run().unread().forEach(file -> invocation.warn("not read: " + file));
    return card;
  }

  /** The commands to call, by these options and the config. */
  public Config.Explore scope(Config config) {
    Config.Explore saved = config.explore();
    return new Config.Explore(
        saved.enabled() && !noExplore,
        subcommands.isEmpty() ? saved.subcommands() : subcommands,
        saved.exclude());
  }
}
