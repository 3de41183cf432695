package dev.anc.diagnose;

import dev.anc.text.Words;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a parser of the tool's own making says is wrong with the words of a call. */
final class SyntaxNeeds {
  private static final Phrases UNKNOWN_OPTION =
      new Phrases(
          "unknown option*, unknown flag*, unknown switch, unknown argument*, unrecognized option*, unrecognised option*, unrecognized flag*, unrecognized argument*, invalid option*, invalid flag*, illegal option*, unexpected option*, unexpected flag*, no such option, option * not recognized");
  private static final Phrases OF_A_VALUE =
      new Phrases("invalid value, requires an argument, requires a value, requires argument");
  private static final Phrases UNKNOWN_COMMAND =
      new Phrases(
          "unknown command, unknown subcommand, no such command, no such subcommand, invalid command, invalid subcommand, unrecognized command, unrecognized subcommand, is not a * command, invalid choice");
  private static final Phrases TOO_FEW =
      new Phrases(
          "missing * arg, missing * args, missing * argument*, missing * parameter*, missing * operand*, required arg*, argument* is required, arguments are required, too few * arg*, not enough * arg*, wrong number of arg*");
  private static final Phrases TOO_MANY =
      new Phrases(
          "too many * arg*, unexpected * arg*, expects no arg*, takes no arg*, accepts no arg*");
  private static final Phrases REQUIRED_OPTION =
      new Phrases(
          "required flag*, required option*, missing * option*, missing * flag*, flag * is required, option * is required");
  private static final Set<String> KINDS = Words.set("flag flags option options");

  private SyntaxNeeds() {}

  static List<Need> in(String line) {
    List<String> options = Names.options(withoutSuggestion(line));
    if (OF_A_VALUE.areIn(line)) {
      return options.stream().limit(1).<Need>map(Need.OptionValue::new).toList();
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

  /** A shell's "command not found" has no name between the words, and is about a program. */
  private static boolean isCommandNotFound(String line) {
    List<String> names = Names.in(line.toLowerCase(Locale.ROOT));
    int at = names.indexOf("command");
    return at >= 0 && Collections.indexOfSubList(names, List.of("not", "found")) == at + 2;
  }

  private static String withoutSuggestion(String line) {
    String lower = line.toLowerCase(Locale.ROOT);
    return Stream.of(
            "did you mean", "possible options", "perhaps", "; see", ". try", ". run", ". see")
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
