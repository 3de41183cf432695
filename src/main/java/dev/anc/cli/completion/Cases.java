package dev.anc.cli.completion;

import dev.anc.cli.completion.Grammar.Command;
import dev.anc.cli.completion.Grammar.Option;
import dev.anc.text.ShellWords;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The {@code case} branches that bash and zsh share. They match "COMMAND WORD". */
final class Cases {
  private Cases() {}

  /** Branches that enter a subcommand, or note an option that waits for its value. */
  static Stream<String> steps(Command command) {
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

  static String patterns(Command command, Option option) {
    return option.names().stream()
        .map(name -> pattern(command, name))
        .collect(Collectors.joining(" | "));
  }

  private static String pattern(Command command, String word) {
    return ShellWords.quote(command.path() + " " + word);
  }
}
