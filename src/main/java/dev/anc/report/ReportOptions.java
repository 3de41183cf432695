package dev.anc.report;

import dev.anc.scorecard.SchemaVersion;

/**
 * How to render. The first three shape the text report; machine formats always hold every row.
 *
 * @param quiet only warnings, failures, errors, waivers and the summary line
 * @param verbose also the evidence of passes and of rows that do not apply, and every location
 */
public record ReportOptions(
    boolean quiet,
    boolean verbose,
    boolean color,
    SchemaVersion schemaVersion,
    ReportContext context) {
  /** For a scorecard with nothing beside it. */
  public ReportOptions(boolean quiet, boolean verbose, boolean color, SchemaVersion schemaVersion) {
    this(quiet, verbose, color, schemaVersion, ReportContext.NONE);
  }
}
