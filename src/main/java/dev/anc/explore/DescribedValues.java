package dev.anc.explore;

import dev.anc.evidence.Command;
import dev.anc.text.Printable;
import dev.anc.text.Words;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The value that a place's description gives as an example, as in "the zone, e.g. eu-1". */
record DescribedValues(ShownValues shown) implements ValueSource {
  private static final Pattern EXAMPLE =
      Words.prose(
          "\\b(?:e\\.?g\\.?|for example|example|such as)[:,]? +(?:([\"'`])(.{1,80}?)\\1|(?!an?\\b|the\\b)([\\w.][\\w.:/@=+-]*\\w)(?=[,;)]|\\.? *$|\\. | or ))");

  @Override
  public Stream<Value> of(Slot slot, Command command) {
    return EXAMPLE
        .matcher(Printable.cut(slot.description(), 400))
        .results()
        .limit(slot.choices().isEmpty() ? 1 : 0)
        .map(found -> Objects.requireNonNullElse(found.group(2), found.group(3)))
        .filter(word -> !word.startsWith("-"))
        .flatMap(
            word ->
                word.startsWith("sqlite:")
                    ? Stream.of(Value.of(Guess.DATABASE))
                    : shown.value(word, slot, command).stream());
  }
}
