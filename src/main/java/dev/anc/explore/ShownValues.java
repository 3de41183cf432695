package dev.anc.explore;

import dev.anc.evidence.Arguments;
import dev.anc.evidence.Command;
import dev.anc.evidence.Intent;
import dev.anc.material.MadeUpFiles;
import dev.anc.material.ShownCall;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words that examples and documents have in a place, each with the file that it names. */
record ShownValues(Function<Command, List<ShownCall>> calls, FileContents contents)
    implements ValueSource {
  /** The stand-in server answers there too, but only in a second run. A name needs none. */
  private static final Pattern THIS_MACHINE =
      Pattern.compile("(?<![\\w.])(?:localhost|127\\.0\\.0\\.1):\\d+(?=/|$)");

  private static final Pattern UNUSABLE =
      Pattern.compile(
          "-|--\\w.*|[A-Z_]{3,}|[/~<\\[].*|.*[{<\\[]\\.?\\w+[>}\\]]|.*[{<]\\w+[>}].*|.*\\.\\..*|.*\\*.*|\\w+://|…|[A-Za-z]:\\\\.*");

  private static final List<String> OF_A_DATABASE_SERVER =
      List.of("mysql", "maria", "postgres", "mssql", "sqlserver");

  @Override
  public Stream<Value> of(Slot slot, Command command) {
    return calls.apply(command).stream()
        .flatMap(call -> slot.in(Arguments.of(command, call.args())).stream())
        .flatMap(word -> value(word, slot, command).stream())
        .distinct();
  }

  /** Empty for a placeholder, a program, and a path outside the working directory. */
  Optional<Value> value(String word, Slot slot, Command command) {
    if (UNUSABLE.matcher(word).matches() || Intent.namesAProgram(slot.name())) {
      return Optional.empty();
    }
    if (OF_A_DATABASE_SERVER.stream().anyMatch(word::startsWith) && word.contains("://")) {
      return Optional.of(Value.of(Guess.DATABASE));
    }
    if (word.equals(".") || word.contains("://") || THIS_MACHINE.matcher(word).lookingAt()) {
      return Optional.of(Value.of(reachable(word)));
    }
    Value guess = Guess.of(slot, command);
    boolean isAFile =
        guess.files().isEmpty()
            ? guess.names()
                && (MadeUpFiles.knows(word) || contents.shown(word).findAny().isPresent())
            : !word.endsWith("/") && (guess.isAFile() || MadeUpFiles.knows(word));
    if (isAFile) {
      return Optional.of(Value.file(word, contents.best(word)));
    }
    return Optional.of(
        guess.files().isEmpty()
            ? new Value(word, Map.of(), guess.names())
            : contents.furnished(
                Value.folder(word, FileFormats.of(command)), command, slot.description()));
  }

  static String reachable(String address) {
    return THIS_MACHINE.matcher(address).replaceFirst(Guess.HOST);
  }
}
