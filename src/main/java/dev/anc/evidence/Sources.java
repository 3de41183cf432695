package dev.anc.evidence;

import dev.anc.source.Call;
import dev.anc.source.Fact;
import dev.anc.source.Guard;
import dev.anc.source.Language;
import dev.anc.source.Site;
import dev.anc.source.SourceFile;
import dev.anc.source.SourceSet;
import dev.anc.text.Internal;
import dev.anc.text.Lazy;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The facts of all source files, and the questions that span files. */
public final class Sources {
  private static final int MAX_CALL_DEPTH = 4;

  private final SourceSet set;
  private final Set<String> manifestEntries;
  private final FactIndex facts;
  private final Lazy<Map<String, List<Call>>> callsByCallee = new Lazy<>(this::indexCalls);
  private final Lazy<DeclaredCommands> commands;

  private final Lazy<Map<Site, Set<String>>> conditions =
      new Lazy<>(
          () ->
              all(Fact.Condition.class).stream()
                  .collect(
                      Collectors.toMap(Fact::site, Fact.Condition::names, (one, other) -> one)));

  Sources(SourceSet set, Set<String> manifestEntries) {
    this.set = set;
    this.manifestEntries = manifestEntries;
    this.facts = new FactIndex(set);
    this.commands = new Lazy<>(() -> new DeclaredCommands(facts));
  }

  /** The facts of one kind, file by file. */
  public <T extends Fact> List<T> all(Class<T> kind) {
    return facts.all(kind);
  }

  public boolean has(Class<? extends Fact> kind) {
    return facts.has(kind);
  }

  /** The paths of the files that were read in these languages. */
  public Set<String> paths(Set<Language> languages) {
    return set.files().stream()
        .filter(file -> languages.contains(file.language()))
        .map(SourceFile::path)
        .collect(Collectors.toSet());
  }

  /** The files that were left out, each with the cause. */
  public List<String> unread() {
    return set.unread();
  }

  /** The reason for each source file or folder that is not judged, by its path. */
  @Internal
  public Map<String, String> leftOut() {
    return set.leftOut();
  }

  /** Whether a known parser's declarations were read, so that what is not among them is absent. */
  @Internal
  public boolean showsTheCommands() {
    return has(Fact.Command.class) || (has(Fact.Parse.class) && has(Fact.Option.class));
  }

  /** Whether a terminal test or an option of the tool decides if this prompt is reached. */
  @Internal
  public boolean canBeAvoided(Fact.Prompt prompt) {
    return isGuarded(prompt.site(), Guard.STDIN_TERMINAL, Guard.PROMPT_OPTION)
        || conditions.get().getOrDefault(prompt.site(), Set.of()).stream()
            .anyMatch(commands()::hasSwitch);
  }

  /** The files in which a program starts. */
  public Set<String> entryFiles() {
    // A framework may supply the main function, and start at the top command.
    Stream<? extends Fact> starts =
        has(Fact.EntryPoint.class)
            ? all(Fact.EntryPoint.class).stream()
            : all(Fact.Command.class).stream().filter(commands()::isTop);
    return Stream.concat(manifestEntries.stream(), starts.map(entry -> entry.site().path()))
        .collect(Collectors.toSet());
  }

  /** Those, and the files that declare commands or options, or hold their actions. */
  public Set<String> commandLineFiles() {
    Stream<Fact> declarations =
        Stream.concat(all(Fact.Command.class).stream(), all(Fact.Option.class).stream());
    return Stream.of(
            entryFiles().stream(),
            set.handlerFiles().stream(),
            declarations.map(fact -> fact.site().path()))
        .flatMap(paths -> paths)
        .collect(Collectors.toSet());
  }

  public DeclaredCommands commands() {
    return commands.get();
  }

  /** Whether the code reads an environment variable with such a name. */
  public boolean readsVariable(Predicate<String> name) {
    return all(Fact.VariableRead.class).stream().map(Fact.VariableRead::name).anyMatch(name);
  }

  /** Whether one of the guards stands before the site, or before every call of its function. */
  public boolean isGuarded(Site site, Guard... guards) {
    return isGuarded(
        site.function(), site.guards(), Set.of(guards), new HashMap<>(), MAX_CALL_DEPTH);
  }

  private boolean isGuarded(
      String function,
      Set<Guard> present,
      Set<Guard> wanted,
      Map<String, Boolean> known,
      int depth) {
    if (!Collections.disjoint(present, wanted)) {
      return true;
    }
    if (!known.containsKey(function)) {
      List<Call> calls =
          callsByCallee.get().getOrDefault(function, List.of()).stream()
              .filter(call -> !call.caller().equals(function))
              .toList();
      known.put(
          function,
          depth > 0
              && !calls.isEmpty()
              && calls.stream()
                  .allMatch(
                      call -> isGuarded(call.caller(), call.guards(), wanted, known, depth - 1)));
    }
    return known.getOrDefault(function, false);
  }

  private Map<String, List<Call>> indexCalls() {
    return set.files().stream()
        .flatMap(file -> file.facts().calls().stream())
        .collect(Collectors.groupingBy(Call::callee));
  }
}
