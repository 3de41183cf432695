package dev.anc.check.project;

import dev.anc.check.Layer;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.source.SourceCheck;
import dev.anc.evidence.Framework;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Sources;
import dev.anc.source.Fact;
import dev.anc.source.Language;
import dev.anc.text.Words;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

final class HasCompletions extends SourceCheck {
  private static final Pattern SHIPPED =
      Words.prose(
          "(?:.*/)?(?:[\\w.-]*[_.-])?(?:auto)?complet(?:e|ions?)(?:/(?:.*/)?(?:_[^/.]+|[^/.]+|[^/]+\\.(?:bash|zsh|fish|elv|ps1|sh))|\\.(?:bash|zsh|fish|sh))|.*[._](?:bash[_-])?completion|(?:.*/)?(?:bash|zsh|fish)/(?:_[^/.]+|[^/]+\\.fish)");
  private static final Pattern BUILD_FILE =
      Pattern.compile(
          "(?:.*/)?(?:pom\\.xml|[\\w-]+\\.gradle(?:\\.kts)?|Makefile|build\\.rs|application\\.(?:ya?ml|properties))");

  /** A generator or a script that the build names, or the setting that turns Spring Shell's on. */
  private static final Pattern MAKES_THEM =
      Pattern.compile(
          "picocli\\.AutoComplete|clap_complete|[_.-]completions?\\.(?:sh|bash|zsh|fish)\\b|completion(?:\\.|:\\s+)root-command");

  private static final Pattern PRINTS_THEM =
      Words.prose("\\b(?:shell|bash|zsh|fish|tab)[ -](?:auto-?)?completions?\\b");
  private static final Pattern RELEASE = Pattern.compile("v?(\\d{1,9})\\.(\\d{1,9})");
  private static final Set<String> GENERATORS =
      Words.set(
          "clap_complete clap_complete_command clap_generate argcomplete shtab tabtab omelette @oclif/plugin-autocomplete");

  HasCompletions() {
    super(
        Layer.PROJECT,
        EnumSet.allOf(Language.class),
        Rule.must("p6-completions", "Completions are generated or shipped")
            .covers("p6-must-completions")
            .why("A completion script is a compact, exact list of every command and option.")
            .how(
                "Looks for code, a dependency or a step of the build that generates shell completions, a parser that does so unasked, or scripts in a completions folder.")
            .blindSpot("Whether a shipped script is up to date.")
            .fix(
                "Generate completions from the parser's model in a `completions SHELL` command, which has its own `--help` with an example; p6-completions-behavioral has the call for each parser.")
            .fix(
                Framework.PICOCLI,
                "Add `AutoComplete.GenerateCompletion.class` to `subcommands`, or print `AutoComplete.bash(\"todo\", spec.root().commandLine())` from a command of your own."));
  }

  @Override
  protected Outcome judge(Sources sources, ProjectFiles project) {
    Stream<String> generated =
        Stream.<Fact>concat(
                sources.all(Fact.Completions.class).stream(),
                sources.all(Fact.CompletionsSince.class).stream()
                    .filter(since -> isRecentEnough(since, project)))
            .map(fact -> "they are generated at " + at(fact));
    Stream<String> shipped =
        project.pathsOutsideTests().stream()
            .filter(SHIPPED.asMatchPredicate())
            .map(path -> "it ships " + path);
    Stream<String> depended =
        project.dependencies().stream()
            .filter(GENERATORS::contains)
            .sorted()
            .map(name -> "it depends on " + name);
    Stream<String> declared =
        sources.commands().subcommands().stream()
            .filter(
                command ->
                    command.name().matches("(?:\\w+-)?completions?")
                        || PRINTS_THEM.matcher(command.summary()).find())
            .map(command -> "it declares `" + command.name() + "` at " + at(command));
    Stream<String> built =
        project.pathsOutsideTests().stream()
            .filter(BUILD_FILE.asMatchPredicate())
            .filter(path -> project.text(path).filter(MAKES_THEM.asPredicate()).isPresent())
            .map(path -> "they are set up in " + path);
    return Stream.of(generated, shipped, depended, declared, built)
        .flatMap(ways -> ways)
        .findFirst()
        .map(Outcome::declared)
        .orElseGet(
            () -> Outcome.absent("no code generates shell completions, and none are shipped"));
  }

  /** A version that is not known is taken to be a recent one. */
  private static boolean isRecentEnough(Fact.CompletionsSince since, ProjectFiles project) {
    Set<String> versions = project.versionsOf(since.dependency());
    return versions.isEmpty() || versions.stream().anyMatch(version -> !isOlder(version, since));
  }

  private static boolean isOlder(String version, Fact.CompletionsSince since) {
    Matcher release = RELEASE.matcher(version);
    if (!release.lookingAt()) {
      return false;
    }
    int major = Integer.parseInt(release.group(1));
    return major < since.major()
        || (major == since.major() && Integer.parseInt(release.group(2)) < since.minor());
  }
}
