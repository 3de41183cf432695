package dev.anc.report;

import dev.anc.scorecard.Scorecard;

/** The formats that a scorecard can be rendered in. */
public enum Format {
  TEXT,
  JSON,
  JSONL,
  JUNIT;

  /** The whole report, with a line end after its last line. */
  public String render(Scorecard card, ReportOptions options) {
    return switch (this) {
      case TEXT -> TextReport.render(card, options);
      case JSON -> JsonReport.render(card, options);
      case JSONL -> JsonLinesReport.render(card, options);
      case JUNIT -> JunitReport.render(card);
    };
  }

  /** Whether a program reads this format, so that errors must be JSON too. */
  public boolean isMachine() {
    return switch (this) {
      case TEXT -> false;
      case JSON, JSONL, JUNIT -> true;
    };
  }
}
