package dev.anc.cli.completion;

import dev.anc.cli.completion.Grammar.Command;
import dev.anc.cli.completion.Grammar.Option;
import dev.anc.cli.completion.Grammar.Values;
import dev.anc.text.ShellWords;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A script for bash or zsh, whose {@code case} branches match "COMMAND WORD".
 *
 * @param frame the script, with places for the branches that walk the words, for the default
 *     command, and for the branches that make the offers
 * @param atCommand the assignments that offer a command's words and options
 * @param values the elements of the array that offers these values
 */
record CaseScript(
    String frame, Function<Command, String> atCommand, Function<List<String>, String> values) {
  String of(Grammar grammar) {
    return frame.formatted(
        grammar.lines(6, CaseScript::steps),
        ShellWords.quote(grammar.fallback()),
        grammar.lines(4, this::offers));
  }

  private Stream<String> offers(Command command) {
    String own =
        branch(ShellWords.quote(command.path()), atCommand.apply(command), command.operands());
    return Stream.concat(
        Stream.of(own), command.optionsWithValue().stream().map(option -> offers(command, option)));
  }

  private String offers(Command command, Option option) {
    String assignment = " offers=(" + values.apply(option.values().words()) + ")";
    return branch(patterns(command, option), assignment, option.values());
  }

  private static String branch(String patterns, String assignments, Values offered) {
    return patterns + ")" + assignments + (offered.files() ? " files=1" : "") + " ;;";
  }

  /** Branches that enter a subcommand, or note an option that waits for its value. */
  private static Stream<String> steps(Command command) {
    Stream<String> children =
        command.children().stream()
            .map(
                child ->
                    "%s) command=%s ;;"
                        .formatted(pattern(command, child.name()), ShellWords.quote(child.path())));
    return Stream.concat(
        children,
        command.optionsWithValue().stream()
            .map(option -> patterns(command, option) + ") option=$word ;;"));
  }

  private static String patterns(Command command, Option option) {
    return option.names().stream()
        .map(name -> pattern(command, name))
        .collect(Collectors.joining(" | "));
  }

  private static String pattern(Command command, String word) {
    return ShellWords.quote(command.path() + " " + word);
  }
}
