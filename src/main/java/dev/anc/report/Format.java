package dev.anc.report;

import dev.anc.scorecard.Scorecard;

/** The formats that a scorecard can be rendered in. */
public enum Format {
  TEXT,
  JSON,
  JSONL,
  SARIF,
  JUNIT,
  MARKDOWN,
  HTML,
  BRIEF,
  /** A SKILL.md for the audited tool. */
  SKILL;

  /** The whole report, with a line end after its last line. */
  public String render(Scorecard card, ReportOptions options) {
    return switch (this) {
      case TEXT -> TextReport.render(card, options);
      case JSON -> JsonReport.render(card, options);
      case JSONL -> JsonLinesReport.render(card, options);
      case BRIEF -> BriefReport.render(card, options.context());
      case JUNIT -> JunitReport.render(card, options.context());
      case SARIF -> SarifReport.render(card, options.context());
      case MARKDOWN -> MarkdownReport.render(card, options);
      case SKILL -> SkillReport.of(card).alone();
      case HTML -> HtmlReport.render(card, options.context());
    };
  }

  /**
   * The comparison in the options alone, in the formats that can show it so; else the whole report.
   */
  public String renderComparison(Scorecard card, ReportOptions options) {
    return switch (this) {
      case TEXT, SKILL -> TextComparison.render(card, options);
      case MARKDOWN -> MarkdownReport.comparison(options.context());
      case JSON, JSONL, SARIF, JUNIT, HTML, BRIEF -> render(card, options);
    };
  }

  /** Whether a program reads this format, so that errors must be JSON too. */
  public boolean isMachine() {
    return switch (this) {
      case TEXT, MARKDOWN, HTML, SKILL -> false;
      case JSON, JSONL, SARIF, JUNIT, BRIEF -> true;
    };
  }
}
