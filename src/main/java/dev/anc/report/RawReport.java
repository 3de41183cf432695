package dev.anc.report;

import dev.anc.scorecard.RequirementRows;
import dev.anc.scorecard.Scorecard;
import dev.anc.spec.Standard;
import dev.anc.text.Internal;
import dev.anc.text.Printable;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A line for each row: its id, a tab, and its status in capitals. */
@Internal
public final class RawReport {
  private RawReport() {}

  /** By the standard 0.6 the rows are requirements; before it, checks. */
  public static String render(Scorecard card) {
    Stream<String> lines =
        card.standard() == Standard.V0_4
            ? card.results().stream().map(row -> line(row.id(), row.status().name()))
            : new RequirementRows(card.results())
                .rows().stream().map(row -> line(row.id(), row.status()));
    return lines.collect(Collectors.joining());
  }

  private static String line(String id, String status) {
    return Printable.line(id) + "\t" + status.toUpperCase(Locale.ROOT) + "\n";
  }
}
