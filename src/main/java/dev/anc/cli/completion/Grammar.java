package dev.anc.cli.completion;

import dev.anc.text.Printable;
import dev.anc.text.Words;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What may be typed where. Every script walks the words before the cursor to find the command, and
 * the option that waits for a value, and then offers what this model has there.
 *
 * @param fallback the path of the default command, which an operand at the top level enters
 */
record Grammar(List<Command> commands, String fallback) {
  private static final Set<String> FILE_LABELS = Set.of("FILE", "DIR", "PATH");

  /** A command, known by its path, such as {@code anc skill install}. */
  record Command(String path, List<Child> children, List<Option> options, Values operands) {
    List<Option> optionsWithValue() {
      return options.stream().filter(Option::takesValue).toList();
    }

    /** The subcommands, and the closed values of the operands. */
    List<Word> words() {
      return Stream.concat(
              children.stream().map(child -> new Word(child.name(), child.help())),
              operands.words().stream().map(value -> new Word(value, "")))
          .toList();
    }

    List<Word> optionNames() {
      return options.stream()
          .flatMap(option -> option.names().stream().map(name -> new Word(name, option.help())))
          .toList();
    }
  }

  /** A name or an alias of a subcommand, and the path that it leads to. */
  record Child(String name, String path, String help) {}

  record Option(List<String> names, String help, boolean takesValue, Values values) {}

  record Values(List<String> words, boolean files) {}

  record Word(String text, String help) {}

  static Grammar of(CommandSpec root, String defaultCommand) {
    CommandSpec fallback =
        Objects.requireNonNull(root.subcommands().get(defaultCommand)).getCommandSpec();
    Stream<Command> top = Stream.of(command(root, List.of(root, fallback)));
    Stream<Command> rest = descendants(root).map(spec -> command(spec, List.of(spec)));
    return new Grammar(Stream.concat(top, rest).toList(), fallback.qualifiedName());
  }

  /** The lines that {@code write} gives for each command, as one indented block. */
  String lines(int indent, Function<Command, Stream<String>> write) {
    return commands.stream()
        .flatMap(write)
        .collect(Collectors.joining("\n"))
        .indent(indent)
        .stripTrailing();
  }

  /** The items, written and set apart by spaces. */
  static <T> String spaced(List<T> items, Function<T, String> write) {
    return items.stream().map(write).collect(Collectors.joining(" "));
  }

  private static Stream<CommandSpec> subcommands(CommandSpec parent) {
    return parent.subcommands().values().stream()
        .distinct()
        .map(command -> command.getCommandSpec())
        .filter(spec -> !spec.usageMessage().hidden());
  }

  private static Stream<CommandSpec> descendants(CommandSpec parent) {
    return subcommands(parent).flatMap(spec -> Stream.concat(Stream.of(spec), descendants(spec)));
  }

  private static Command command(CommandSpec spec, List<CommandSpec> takesArgumentsOf) {
    Map<String, Option> options = new LinkedHashMap<>();
    takesArgumentsOf.stream()
        .flatMap(source -> source.options().stream())
        .filter(option -> !option.hidden())
        .forEach(option -> options.putIfAbsent(option.longestName(), option(option)));
    return new Command(
        spec.qualifiedName(),
        subcommands(spec).flatMap(Grammar::children).toList(),
        List.copyOf(options.values()),
        values(
            takesArgumentsOf.stream()
                .flatMap(source -> source.positionalParameters().stream())
                .filter(operand -> !operand.hidden())
                .toList()));
  }

  private static Stream<Child> children(CommandSpec spec) {
    String help = summary(spec.usageMessage().description());
    return Stream.concat(Stream.of(spec.name()), Stream.of(spec.aliases()))
        .map(name -> new Child(name, spec.qualifiedName(), help));
  }

  private static Option option(OptionSpec spec) {
    return new Option(
        List.of(spec.names()),
        summary(spec.description()),
        spec.arity().min() > 0,
        values(List.of(spec)));
  }

  private static Values values(List<? extends ArgSpec> arguments) {
    Set<String> words = new LinkedHashSet<>();
    for (ArgSpec argument : arguments) {
      Iterable<String> candidates = argument.completionCandidates();
      if (candidates != null) {
        candidates.forEach(words::add);
      }
    }
    return new Values(List.copyOf(words), arguments.stream().anyMatch(Grammar::namesFile));
  }

  private static boolean namesFile(ArgSpec argument) {
    return FILE_LABELS.contains(argument.paramLabel())
        || Stream.of(argument.auxiliaryTypes())
            .anyMatch(type -> type == Path.class || type == File.class);
  }

  /** The first sentence, without the list of values: a menu has one line for it. */
  private static String summary(String[] description) {
    String text = Words.spaced(String.join(" ", description));
    return Printable.line(text.replaceFirst("(\\.( |$)|[,:] one of:? ).*", "").strip());
  }
}
