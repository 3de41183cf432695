package dev.anc.report;

import dev.anc.scorecard.Scorecard;
import dev.anc.scorecard.ScorecardJson;
import dev.anc.text.Json;

/** The scorecard as one JSON document. */
final class JsonReport {
  private JsonReport() {}

  static String render(Scorecard card, ReportOptions options) {
    return Json.pretty(ScorecardJson.write(card, options.schemaVersion()));
  }
}
