package dev.anc.check.source;

import dev.anc.check.Check;
import dev.anc.check.Confidence;
import dev.anc.check.Layer;
import dev.anc.check.Location;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Evidence;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Sources;
import dev.anc.source.Fact;
import dev.anc.source.Language;
import dev.anc.text.Internal;
import dev.anc.text.Parts;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A check of source facts. Its evidence ends with the files that could not be read. */
public abstract class SourceCheck extends Check {
  private final Set<Language> languages;

  protected SourceCheck(Rule.Builder rule) {
    this(Layer.SOURCE, EnumSet.allOf(Language.class), rule);
  }

  protected SourceCheck(Layer layer, Set<Language> languages, Rule.Builder rule) {
    super(layer, rule);
    this.languages = languages;
  }

  @Override
  public final Outcome judge(Evidence evidence) {
    Sources sources = evidence.sources();
    List<String> unread =
        sources.unread().stream()
            .filter(
                file ->
                    Language.ofPath(Parts.before(file, " (")).map(languages::contains).orElse(true))
            .toList();
    if (sources.paths(languages).isEmpty()) {
      return unread.isEmpty()
          ? Outcome.notApplicable("the project has no " + languageNames() + " source")
          : Outcome.unverified("no source file could be read: " + Quote.list(unread));
    }
    Outcome judged = judge(sources, evidence.project());
    Outcome outcome =
        judged instanceof Outcome.NotApplicable none ? ifReallyAbsent(none, evidence) : judged;
    return unread.isEmpty() ? outcome : outcome.noting("; not read: " + Quote.list(unread));
  }

  protected abstract Outcome judge(Sources sources, ProjectFiles project);

  /** For a check whose subject is a command or an option: how to find one in the tool's help. */
  @Internal
  protected Optional<Predicate<CommandTree>> subjectInHelp() {
    return Optional.empty();
  }

  /** "There is none" needs a command tree that was really read, from the help or the source. */
  private Outcome ifReallyAbsent(Outcome.NotApplicable none, Evidence evidence) {
    Optional<Predicate<CommandTree>> subject = subjectInHelp();
    if (subject.isEmpty()) {
      return none;
    }
    Optional<CommandTree> help = evidence.help();
    if (help.filter(subject.get()).isPresent()) {
      return Outcome.unverified(
          none.reason()
              + " in the source that anc can read, but the tool's help shows one; the behavioral checks judge it");
    }
    return help.isPresent() || evidence.sources().showsTheCommands()
        ? none
        : Outcome.unverified(
            "the source declares its commands in no way that anc can read; build the tool, so that its help can be read");
  }

  /** The facts of one kind in this check's languages. */
  protected final <T extends Fact> List<T> own(Sources sources, Class<T> kind) {
    Set<String> paths = sources.paths(languages);
    return sources.all(kind).stream().filter(fact -> paths.contains(fact.site().path())).toList();
  }

  /** As in "12 files". */
  protected final String extent(Sources sources) {
    return Quote.count(sources.paths(languages).size(), "source file");
  }

  /** Missed at these places. */
  protected static Outcome.Missed missedAt(String evidence, Collection<? extends Fact> facts) {
    List<Location> locations =
        facts.stream()
            .map(Fact::site)
            .map(site -> new Location(site.path(), site.line(), site.column(), site.text()))
            .distinct()
            .sorted(
                Comparator.comparing(Location::path)
                    .thenComparingInt(Location::line)
                    .thenComparingInt(Location::column))
            .toList();
    return new Outcome.Missed(evidence, Confidence.MEDIUM, null, locations);
  }

  /**
   * The outcome for an option that was not found, unless it may be among those that cannot be read.
   */
  protected static Outcome unlessComputed(Sources sources, Outcome notFound) {
    List<Fact.ComputedOptions> computed = sources.all(Fact.ComputedOptions.class);
    return computed.isEmpty()
        ? notFound
        : Outcome.unverified(
            "the names of the options at "
                + at(computed.get(0))
                + " are not spelled out; the behavioral layer reads them from the help");
  }

  /** Where a fact stands, for evidence. */
  protected static String at(Fact fact) {
    return fact.site().path() + ":" + fact.site().line();
  }

  private String languageNames() {
    return languages.stream()
        .sorted()
        .map(Language::title)
        .collect(Collectors.joining(", "))
        .replaceFirst(", (\\w+)$", " or $1");
  }
}
