package dev.anc.report;

import dev.anc.check.Location;
import dev.anc.check.Result;
import dev.anc.check.Status;
import dev.anc.text.Printable;
import java.util.List;

/** The rows of the text report, each with the details that its status calls for. */
final class TextRows {
  private static final int MAX_LOCATIONS = 5;
  private static final int MAX_SOURCE_LINE = 100;

  private final TextLines out;
  private final boolean verbose;

  TextRows(TextLines out, boolean verbose) {
    this.out = out;
    this.verbose = verbose;
  }

  static String title(Result row) {
    return row.label() + " (" + row.id() + ")";
  }

  /** Neighbours that were skipped for one reason are listed together, with that reason once. */
  void write(List<Result> rows) {
    int sharing = 0;
    for (int i = 0; i < rows.size(); i++) {
      Result row = rows.get(i);
      out.line(Style.of(row.status()), "  [" + row.status() + "]", title(row));
      sharing++;
      if (i + 1 == rows.size() || !skippedAlike(row, rows.get(i + 1))) {
        details(row, sharing);
        sharing = 0;
      }
    }
  }

  private static boolean skippedAlike(Result one, Result other) {
    return one.skipReason() != null
        && one.skipReason() == other.skipReason()
        && one.evidence().equals(other.evidence());
  }

  private void details(Result row, int sharing) {
    if (!row.evidence().isBlank()) {
      out.detail(
          evidenceName(row) + (sharing > 1 ? " (these " + sharing + ")" : ""),
          row.evidence() + Figures.guess(row));
    }
    if (!row.status().isMiss()) {
      return;
    }
    locations(row.locations());
    if (row.repro() != null) {
      out.command("repro", row.repro());
    }
    if (row.fix() != null) {
      out.paragraphs("fix", row.fix());
    }
    row.findings().stream()
        .skip(1)
        .forEach(
            finding -> {
              out.detail("also", finding.seen());
              if (finding.breaks() && finding.repro() != null) {
                out.command("repro", finding.repro());
              }
            });
  }

  private static String evidenceName(Result row) {
    if (row.skipReason() == null) {
      return row.status() == Status.ERROR ? "cause" : "seen";
    }
    return switch (row.skipReason()) {
      case NOT_APPLICABLE -> "not applicable";
      case UNVERIFIED -> "unverified";
      case SUPPRESSED -> "skipped"; // Its evidence opens with "suppressed by".
      case WAIVED -> "waived";
    };
  }

  void locations(List<Location> locations) {
    int shown = verbose ? locations.size() : Math.min(locations.size(), MAX_LOCATIONS);
    for (Location at : locations.subList(0, shown)) {
      String place = at.place();
      String source = Printable.cut(at.text().strip(), MAX_SOURCE_LINE);
      out.detail("at", source.isEmpty() ? place : place + "  " + source);
    }
    if (shown < locations.size()) {
      out.detail("at", "… and " + (locations.size() - shown) + " more (-v lists all)");
    }
  }
}
