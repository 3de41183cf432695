package dev.anc.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.scorecard.Scorecard;
import dev.anc.scorecard.ScorecardJson;
import dev.anc.text.Json;

/** The scorecard as one JSON document. */
final class JsonReport {
  private JsonReport() {}

  static String render(Scorecard card, ReportOptions options) {
    return Json.pretty(json(card, options));
  }

  /** With the comparison, unless the format allows no added field. */
  static ObjectNode json(Scorecard card, ReportOptions options) {
    ObjectNode json = ScorecardJson.write(card, options.schemaVersion());
    options
        .context()
        .comparison()
        .filter(found -> !options.schemaVersion().isClosed())
        .ifPresent(found -> json.set("comparison", found.json(options.schemaVersion())));
    return json;
  }
}
