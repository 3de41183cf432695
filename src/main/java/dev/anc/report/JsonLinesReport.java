package dev.anc.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.scorecard.Scorecard;
import dev.anc.text.Json;

/** A line for each row, then one with the rest of the scorecard. */
final class JsonLinesReport {
  private JsonLinesReport() {}

  static String render(Scorecard card, ReportOptions options) {
    ObjectNode whole = JsonReport.json(card, options);
    StringBuilder lines = new StringBuilder();
    int seq = 0;
    for (JsonNode row : whole.remove("results")) {
      lines.append(line("result", ++seq, (ObjectNode) row));
    }
    return lines.append(line("summary", ++seq, whole)).toString();
  }

  private static String line(String type, int seq, ObjectNode fields) {
    return Json.compact(Json.object().put("type", type).put("seq", seq).setAll(fields)) + "\n";
  }
}
