package dev.anc.check;

import dev.anc.diagnose.Diagnosis;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Run;
import dev.anc.probe.service.Markers;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives each fault of one check its harm, and a cause from the run that shows it. */
record Ranks(List<Fault> all) {
  /** A kind of fault that more commands have is taken to lie in code that they share. */
  private static final int MAX_OWN_CAUSES = 3;

  Rank of(String id, String command, Fault fault) {
    boolean breaks = fault.impact() == Finding.Impact.BREAKS;
    Rank usual = Rank.of(id, breaks);
    Optional<String> shared =
        Optional.ofNullable(fault.run())
            .flatMap(run -> shown(fault.kind(), run, command))
            .or(
                () ->
                    Optional.of(fault.kind())
                        .filter(
                            kind ->
                                all.stream().filter(each -> each.kind().equals(kind)).count()
                                    > MAX_OWN_CAUSES));
    return new Rank(
        Objects.requireNonNullElse(fault.harm(), usual.harm()),
        shared.filter(cause -> breaks).orElse(usual.cause()),
        fault.byChance());
  }

  private static Optional<String> shown(String kind, Run run, String command) {
    Diagnosis diagnosis = run.diagnosis();
    List<String> args = run.probe().args();
    List<String> values =
        args.stream().filter(word -> !List.of(command.split(" ", -1)).contains(word)).toList();
    return switch (kind) {
      case Fault.QUESTION, "still-asks" ->
          diagnosis
              .question()
              .map(asked -> named(Fault.QUESTION, ownWords(asked.question(), values)));
      case "crash", Fault.DAMAGED_FILE, "read-only-home", "encoding" ->
          diagnosis
              .lastOwnFrame()
              .or(() -> diagnosis.stackTrace().map(line -> ownWords(line, values)))
              .map(frame -> named("crash", frame));
      case Fault.EXIT_0 ->
          Optional.of(
                  ownWords(
                      diagnosis.message().isEmpty() ? run.message() : diagnosis.message(), args))
              .filter(words -> !words.isEmpty())
              .map(words -> named(kind, words));
      default -> Optional.empty();
    };
  }

  /** Without what the call has put into them, and without numbers and ids. */
  private static String ownWords(String text, List<String> given) {
    String own =
        given.stream()
            .filter(word -> word.length() > 2)
            .reduce(Quote.line(text), (rest, word) -> rest.replace(word, " "));
    return Stream.of(own.split("[^\\p{L}\\p{N}]+", -1))
        .filter(
            word ->
                !word.isEmpty()
                    && word.chars().noneMatch(Character::isDigit)
                    && !word.equals(Markers.GIVEN_NAME))
        .collect(Collectors.joining(" "));
  }

  private static String named(String kind, String text) {
    return kind + "-" + HexFormat.of().toHexDigits(text.hashCode());
  }
}
