package dev.anc.cli.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The {@code AGENTNATIVE_*} variable of each option. An option that is typed beats it. */
public final class Variables {
  public static final String PREFIX = "AGENTNATIVE_";
  private static final Set<String> OFF = Set.of("", "0", "false", "no", "off");
  private static final String OPERAND = "PATH";

  /** Typing one of a group also overrules the variables of the others. */
  private static final List<Set<String>> RIVALS =
      List.of(
          Set.of("--output", "--json", "--jsonl"),
          Set.of("--command", OPERAND),
          Set.of("--command", "--source"),
          Set.of("--binary", "--source"));

  private Variables() {}

  public static String nameOf(String option) {
    return PREFIX + option.substring(2).replace('-', '_').toUpperCase(Locale.ROOT);
  }

  public static boolean isOn(@Nullable String value) {
    return value != null && !OFF.contains(value.strip().toLowerCase(Locale.ROOT));
  }

  /** The variable of an option; those that only describe anc have none. */
  public static Optional<String> of(OptionSpec option) {
    return Set.of("--help", "--version", "--emit-spec", "--examples").contains(longName(option))
        ? Optional.empty()
        : Optional.of(nameOf(longName(option)));
  }

  /** Parses again, with an option added for each variable that is set and not overruled. */
  public static ParseResult apply(
      List<String> words,
      ParseResult typed,
      Map<String, String> env,
      Supplier<CommandLine> models) {
    Set<String> given = new HashSet<>();
    CommandSpec command = typed.commandSpec();
    for (ParseResult level = typed; level != null; level = level.subcommand()) {
      command = level.commandSpec();
      level.matchedOptions().forEach(option -> given.add(longName(option)));
      if (!level.matchedPositionals().isEmpty()) {
        given.add(OPERAND);
      }
    }
    ParseResult parsed = typed;
    List<String> all = new ArrayList<>(words);
    for (OptionSpec option : command.options()) {
      Optional<String> variable = of(option).filter(name -> isOn(env.get(name)));
      if (variable.isPresent() && !isOverruled(longName(option), given)) {
        all.addAll(
            all.contains("--") ? all.indexOf("--") : all.size(),
            asWords(option, env.getOrDefault(variable.get(), "")));
        parsed = parse(models.get(), all, variable.get());
      }
    }
    return parsed;
  }

  private static boolean isOverruled(String option, Set<String> given) {
    return given.contains(option)
        || RIVALS.stream()
            .anyMatch(group -> group.contains(option) && !Collections.disjoint(group, given));
  }

  private static List<String> asWords(OptionSpec option, String value) {
    if (option.arity().max() == 0) {
      return List.of(longName(option));
    }
    Stream<String> values =
        option.isMultiValue() ? Arrays.stream(value.split(",", -1)) : Stream.of(value);
    return values.map(each -> longName(option) + "=" + each.strip()).toList();
  }

  private static ParseResult parse(CommandLine model, List<String> words, String variable) {
    try {
      return model.parseArgs(words.toArray(String[]::new));
    } catch (ParameterException e) {
      throw new ParameterException(
          e.getCommandLine(), e.getMessage() + " (from the variable " + variable + ")", e);
    }
  }

  public static String longName(OptionSpec option) {
    return Arrays.stream(option.names())
        .filter(name -> name.startsWith("--"))
        .findFirst()
        .orElseThrow();
  }
}
