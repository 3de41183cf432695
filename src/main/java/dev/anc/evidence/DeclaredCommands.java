package dev.anc.evidence;

import dev.anc.help.HelpOption;
import dev.anc.source.Fact;
import dev.anc.source.Site;
import dev.anc.text.Internal;
import dev.anc.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The commands and options that the source declares, joined across files. */
public final class DeclaredCommands {
  private final List<Fact.Command> commands;
  private final List<DeclaredOption> options;
  private final Map<String, List<DeclaredOption>> byOwner;
  private final Map<String, List<DeclaredOption>> byName;
  private final Map<String, List<String>> parts = new HashMap<>();
  private final Map<String, List<String>> groups = new HashMap<>();
  private final Set<String> included = new HashSet<>();

  DeclaredCommands(FactIndex facts) {
    Map<String, List<String>> enumerations = new HashMap<>();
    facts
        .all(Fact.Enumeration.class)
        .forEach(
            each ->
                enumerations
                    .computeIfAbsent(each.name(), name -> new ArrayList<>())
                    .addAll(each.values()));
    // One command may be declared in two places: where it is defined, and where it is added.
    Map<String, Fact.Command> byKey = new LinkedHashMap<>();
    facts
        .all(Fact.Command.class)
        .forEach(
            command ->
                byKey.merge(
                    command.key().isEmpty() ? command.site().toString() : command.key(),
                    command,
                    DeclaredCommands::merge));
    facts.all(Fact.Includes.class).stream()
        .filter(includes -> !includes.asSubcommand())
        .forEach(includes -> borrowSummary(includes, byKey));
    commands = List.copyOf(byKey.values());
    options =
        facts.all(Fact.Option.class).stream()
            .filter(option -> !option.names().isEmpty())
            .map(option -> model(option, enumerations))
            .toList();
    byName =
        options.stream()
            .collect(Collectors.groupingBy(option -> Words.kebab(option.option().name())));
    byOwner = options.stream().collect(Collectors.groupingBy(option -> option.fact().owner()));
    for (Fact.Includes includes : facts.all(Fact.Includes.class)) {
      included.add(includes.part());
      if (includes.asSubcommand()) {
        groups.computeIfAbsent(includes.owner(), key -> new ArrayList<>()).add(includes.part());
      } else {
        parts.computeIfAbsent(includes.owner(), key -> new ArrayList<>()).add(includes.part());
      }
    }
  }

  public List<DeclaredOption> options() {
    return options;
  }

  public List<DeclaredOption> options(OptionRole role) {
    return options.stream().filter(option -> option.plays(role)).toList();
  }

  /** The options that select a format, and whose values are not declared with them. */
  @Internal
  public List<DeclaredOption> openFormats() {
    return options.stream()
        .filter(
            each ->
                JsonSwitch.selectsFormat(each.option())
                    && each.option().choices().isEmpty()
                    && each.option().name().matches(".*(?:format|reporter).*"))
        .toList();
  }

  /** Whether some option has this name, in kebab case and without its dashes. */
  @Internal
  public boolean hasOption(String name) {
    return byName.containsKey(name);
  }

  /** The same for one that takes no value, and is not about what is printed. */
  boolean hasSwitch(String name) {
    return byName.getOrDefault(name, List.of()).stream()
        .anyMatch(
            option ->
                !option.fact().takesValue()
                    && !option.selectsOutput()
                    && !option.plays(OptionRole.VERBOSE)
                    && !option.plays(OptionRole.QUIET)
                    && !option.plays(OptionRole.DRY_RUN));
  }

  public List<Fact.Command> subcommands() {
    return commands.stream()
        .filter(
            command ->
                !isTop(command) && !command.name().isEmpty() && !command.name().equals("help"))
        .toList();
  }

  /** The subcommands that have none of their own. */
  public List<Fact.Command> leaves() {
    return subcommands().stream().filter(command -> !isGroup(command)).toList();
  }

  public List<Fact.Command> leaves(CommandRole role) {
    return leaves().stream()
        .filter(command -> role.isPlayedBy(command.name(), command.summary()))
        .toList();
  }

  /** The options of each top command that has subcommands, or of the only one. */
  public List<DeclaredOption> topOptions() {
    List<Fact.Command> tops = commands.stream().filter(this::isTop).toList();
    return tops.stream()
        .filter(top -> tops.size() == 1 || isGroup(top))
        .flatMap(top -> own(top.key()))
        .distinct()
        .toList();
  }

  /** A command's own options, the inherited ones, and those whose command could not be told. */
  public Stream<DeclaredOption> optionsOf(Fact.Command command) {
    return Stream.concat(
        own(command.key()),
        options.stream()
            .filter(option -> option.fact().inherited() || option.fact().owner().isEmpty()));
  }

  /** A command's own options, with those of the parts that it includes. */
  public Stream<DeclaredOption> own(String key) {
    return withParts(key).stream()
        .flatMap(owner -> byOwner.getOrDefault(owner, List.of()).stream());
  }

  /**
   * Where the command with this path is declared. Of several with its name, the parent's name
   * decides.
   */
  @Internal
  public Optional<Site> siteOf(List<String> path) {
    if (path.isEmpty()) {
      return commands.stream().filter(this::isTop).map(Fact.Command::site).findFirst();
    }
    List<Fact.Command> named =
        subcommands().stream()
            .filter(command -> command.name().equals(path.get(path.size() - 1)))
            .toList();
    Set<String> siblings =
        commands.stream()
            .filter(
                parent ->
                    path.size() == 1
                        ? isTop(parent)
                        : parent.name().equals(path.get(path.size() - 2)))
            .flatMap(parent -> withParts(parent.key()).stream())
            .flatMap(owner -> groups.getOrDefault(owner, List.of()).stream())
            .collect(Collectors.toSet());
    return named.stream()
        .filter(command -> named.size() == 1 || siblings.contains(command.key()))
        .map(Fact.Command::site)
        .findFirst();
  }

  private boolean isGroup(Fact.Command command) {
    return !Collections.disjoint(withParts(command.key()), groups.keySet());
  }

  private Set<String> withParts(String key) {
    Set<String> owners = new LinkedHashSet<>(List.of(key));
    Deque<String> open = new ArrayDeque<>(owners);
    while (!open.isEmpty()) {
      parts.getOrDefault(open.pop(), List.of()).stream().filter(owners::add).forEach(open::add);
    }
    return owners;
  }

  boolean isTop(Fact.Command command) {
    return command.top() && !included.contains(command.key());
  }

  /**
   * A command with no summary has that of the type that it is declared with, as a variant of an
   * enum has its payload's.
   */
  private static void borrowSummary(Fact.Includes includes, Map<String, Fact.Command> byKey) {
    Fact.Command owner = byKey.get(includes.owner());
    Fact.Command part = byKey.get(includes.part());
    if (owner != null
        && part != null
        && part.name().isEmpty()
        && owner.summary().isEmpty()
        && owner.site().equals(includes.site())) {
      byKey.put(
          owner.key(),
          new Fact.Command(owner.site(), owner.key(), owner.name(), part.summary(), owner.top()));
    }
  }

  private static Fact.Command merge(Fact.Command one, Fact.Command other) {
    Fact.Command named = one.name().isEmpty() ? other : one;
    return new Fact.Command(
        named.site(),
        one.key(),
        named.name(),
        one.summary().isEmpty() ? other.summary() : one.summary(),
        one.top() && other.top());
  }

  private static DeclaredOption model(Fact.Option option, Map<String, List<String>> enumerations) {
    List<String> choices =
        option.choices().isEmpty()
            ? enumerations.getOrDefault(option.typeName(), List.of())
            : option.choices();
    return new DeclaredOption(
        option,
        new HelpOption(
            option.names(),
            option.takesValue() ? HelpOption.Arity.REQUIRED : HelpOption.Arity.NONE,
            option.typeName().matches("Path(?:Buf)?|File") ? "FILE" : "",
            false,
            option.description(),
            choices,
            Optional.empty(),
            List.of(),
            false,
            ""));
  }
}
