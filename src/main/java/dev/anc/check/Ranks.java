package dev.anc.check;

import dev.anc.diagnose.Diagnosis;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Run;
import dev.anc.probe.service.Markers;
import dev.anc.text.Words;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives a fault its harm, and a cause from the run that shows it. */
final class Ranks {
  private Ranks() {}

  static Rank of(String id, Fault fault) {
    Rank usual = Rank.of(id, fault.impact() == Finding.Impact.BREAKS);
    Run run = fault.run();
    Optional<String> shared =
        run == null || fault.impact() != Finding.Impact.BREAKS
            ? Optional.empty()
            : shared(fault.kind(), run);
    return new Rank(
        Objects.requireNonNullElse(fault.harm(), usual.harm()),
        shared.orElse(usual.cause()),
        fault.byChance());
  }

  private static Optional<String> shared(String kind, Run run) {
    Diagnosis diagnosis = run.diagnosis();
    return switch (kind) {
      case Fault.QUESTION, "still-asks" ->
          diagnosis.question().map(asked -> named(Fault.QUESTION, ownWords(asked.question(), run)));
      case "crash", Fault.DAMAGED_FILE, "read-only-home", "encoding" ->
          diagnosis.lastOwnFrame().map(frame -> named("crash", frame));
      case Fault.EXIT_0 ->
          Optional.of(
                  ownWords(
                      diagnosis.message().isEmpty() ? run.message() : diagnosis.message(), run))
              .filter(words -> !words.isEmpty())
              .map(words -> named(kind, words));
      default -> Optional.empty();
    };
  }

  /** Without what the call has put into them, and without numbers and ids. */
  private static String ownWords(String text, Run run) {
    List<String> given = Words.of(String.join(" ", run.probe().args()) + " " + Markers.GIVEN_NAME);
    return Stream.of(Quote.line(text).split("[^\\p{L}\\p{N}]+", -1))
        .filter(
            word ->
                !word.isEmpty()
                    && word.chars().noneMatch(Character::isDigit)
                    && !given.contains(word.toLowerCase(Locale.ROOT)))
        .collect(Collectors.joining(" "));
  }

  private static String named(String kind, String text) {
    return kind + "-" + HexFormat.of().toHexDigits(text.hashCode());
  }
}
