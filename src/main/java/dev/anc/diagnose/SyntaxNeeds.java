package dev.anc.diagnose;

import dev.anc.text.Words;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a parser of the tool's own making says is wrong with the words of a call. */
final class SyntaxNeeds {
  private static final Phrases UNKNOWN_OPTION =
      new Phrases(
          "unknown option*, unknown flag*, unknown switch, unknown argument*, unrecognized option*, unrecognised option*, unrecognized flag*, unrecognized argument*, invalid option*, invalid flag*, illegal option*, unexpected option*, unexpected flag*, no such option, option * not recognized");
  private static final Phrases LACKS_A_VALUE =
      new Phrases(
          "requires * argument, requires * value, requires a parameter, needs an argument, needs a value, expects an argument, expects a value, expected argument for, takes * values, takes * parameters");
  private static final Phrases BAD_VALUE = new Phrases("invalid value");
  private static final Phrases OF_AN_OPTION = new Phrases("option, flag, switch");
  private static final Phrases UNKNOWN_COMMAND =
      new Phrases(
          "unknown command, unknown subcommand, unknown sub command, no such command, no such subcommand, invalid command, invalid subcommand, unrecognized command, unrecognized subcommand, is not a * command, invalid choice, command required, subcommand required, missing subcommand");
  private static final Phrases TOO_FEW =
      new Phrases(
          "missing * arg, missing * args, missing * argument*, missing * parameter*, missing * operand*, required arg*, argument* is required, arguments are required, too few * arg*, not enough * arg*, wrong number of arg*, not enough param*, missing the * arguments, at least * arg*, minimum of * arg*, requires exactly * arg*, argument* expected");
  private static final Phrases TOO_MANY =
      new Phrases(
          "too many * arg*, unexpected * arg*, expects no arg*, takes no arg*, accepts no arg*, at most * arg*, maximum of * arg*");
  private static final Phrases REQUIRED_OPTION =
      new Phrases(
          "required flag*, required option*, missing * option*, missing * flag*, flag * is required, option * is required");
  private static final Phrases ONE_OF = new Phrases("requires one of, needs one of");
  private static final Set<String> HELP = Words.set("-h --help");
  private static final Set<String> COMMANDS = Words.set("command subcommand verb");
  private static final Set<String> KINDS = Words.set("flag flags option options");

  private SyntaxNeeds() {}

  static List<Need> in(String line, List<String> args) {
    List<String> options =
        Names.options(withoutSuggestion(line)).stream()
            .filter(name -> args.contains(name) || !HELP.contains(name))
            .toList();
    List<String> given = givenOptions(line, args);
    List<Need> values = ofAnOptionsValue(line, args, given);
    if (!values.isEmpty() || (BAD_VALUE.areIn(line) && options.isEmpty())) {
      return values;
    }
    List<String> named = given.isEmpty() ? options : given;
    if (!named.isEmpty()
        && (LACKS_A_VALUE.areIn(line)
            || BAD_VALUE.areIn(line)
            || (TOO_FEW.areIn(line) && !given.isEmpty()))) {
      return List.of(new Need.OptionValue(named.get(0)));
    }
    List<String> others = options.stream().filter(name -> !given.contains(name)).toList();
    if (ONE_OF.areIn(line) && !others.isEmpty()) {
      return List.of(new Need.MissingOption(others));
    }
    if (UNKNOWN_OPTION.areIn(line) || (TOO_MANY.areIn(line) && !options.isEmpty())) {
      return options.isEmpty()
          ? List.of(new Need.UnknownOption(lastName(line)), new Need.FewerOperands())
          : options.stream().<Need>map(Need.UnknownOption::new).toList();
    }
    if (UNKNOWN_COMMAND.areIn(line) || isCommandNotFound(line)) {
      return List.of(new Need.UnknownCommand(), new Need.FewerOperands());
    }
    if (REQUIRED_OPTION.areIn(line)) {
      return List.of(new Need.MissingOption(options.isEmpty() ? bareOptions(line) : options));
    }
    if (TOO_FEW.areIn(line)) {
      return List.of(options.isEmpty() ? new Need.MoreOperands() : new Need.MissingOption(options));
    }
    return TOO_MANY.areIn(line) ? List.of(new Need.FewerOperands()) : List.of();
  }

  /** A name without dashes counts where it opens the line, or the line speaks of an option. */
  private static List<String> givenOptions(String line, List<String> args) {
    List<String> names = Names.in(withoutSuggestion(line));
    boolean speaksOfOne = OF_AN_OPTION.areIn(line);
    return IntStream.range(0, names.size())
        .filter(i -> i == 0 || speaksOfOne || Names.isOption(names.get(i)))
        .mapToObj(i -> Names.asGiven(names.get(i), args))
        .flatMap(Optional::stream)
        .toList();
  }

  /** The choice or type that an option of the call wants, unless that option has no value yet. */
  private static List<Need> ofAnOptionsValue(String line, List<String> args, List<String> given) {
    if (given.isEmpty()
        || given.contains(args.get(args.size() - 1))
        || UNKNOWN_OPTION.areIn(line)) {
      return List.of();
    }
    return ValueNeeds.choice(line)
        .or(() -> ValueNeeds.type(line).filter(new Need.OtherValue(Need.Type.INTEGER)::equals))
        .stream()
        .toList();
  }

  /** With no name between the words, or with a search path, it is about a program. */
  private static boolean isCommandNotFound(String line) {
    List<String> names = Names.in(line.toLowerCase(Locale.ROOT));
    int end = Collections.indexOfSubList(names, List.of("not", "found"));
    return end >= 2
        && !names.contains("path")
        && !Collections.disjoint(names.subList(Math.max(0, end - 3), end - 1), COMMANDS);
  }

  private static String withoutSuggestion(String line) {
    String lower = line.toLowerCase(Locale.ROOT);
    return Stream.of(
            "did you mean",
            "possible options",
            "perhaps",
            "; see",
            ". try",
            ". run",
            ". see",
            ", use ",
            " or use ")
        .map(lower::indexOf)
        .filter(at -> at >= 0 && at <= line.length())
        .min(Comparator.naturalOrder())
        .map(at -> line.substring(0, at))
        .orElse(line);
  }

  private static String lastName(String line) {
    List<String> names = Names.in(withoutSuggestion(line));
    return names.isEmpty() ? "" : Names.dashed(names.get(names.size() - 1));
  }

  /** As in {@code the required flag "zone" was empty}. */
  private static List<String> bareOptions(String line) {
    List<String> names = Names.in(line);
    return IntStream.range(1, names.size())
        .filter(i -> KINDS.contains(names.get(i - 1).toLowerCase(Locale.ROOT)))
        .mapToObj(i -> Names.dashed(names.get(i)))
        .toList();
  }
}
