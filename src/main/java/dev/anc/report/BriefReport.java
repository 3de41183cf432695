package dev.anc.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.check.Finding;
import dev.anc.scorecard.Change;
import dev.anc.scorecard.Problem;
import dev.anc.scorecard.Readiness;
import dev.anc.scorecard.SchemaVersion;
import dev.anc.scorecard.Scorecard;
import dev.anc.text.Json;
import dev.anc.text.Printable;
import dev.anc.text.Spelling;
import java.util.List;
import java.util.stream.Stream;

/** JSON for agents: the findings that matter most, and a count of the rest, in at most 8 KB. */
final class BriefReport {
  static final int MAX_BYTES = 8000;

  /** For the counts at the end. */
  private static final int RESERVE = 200;

  private static final int MAX_TEXT = 400;
  private static final int MAX_COMMANDS = 10;

  private final ObjectNode json = Json.object();

  private BriefReport() {}

  static String render(Scorecard card, ReportContext context) {
    BriefReport report = new BriefReport();
    ObjectNode json =
        report
            .json
            .put("tool", Printable.cut(card.tool().name(), 100))
            .put("verdict", Figures.verdict(card))
            .put("score_pct", card.score())
            .put("waivers", card.badge().waivers())
            .put("cut_short", card.run().cutShort())
            .put("exploring", Figures.exploring(card.run()).map(BriefReport::cut).orElse(null))
            .put("gate", context.gate().map(Changes::gate).orElse(null));
    Readiness.of(card).ifPresent(counts -> json.set("readiness", counts.json()));
    ObjectNode more = Json.object();
    context
        .comparison()
        .ifPresent(
            comparison -> {
              more.put(
                  "breaks",
                  report.fill(
                      "breaks",
                      comparison.breaks().stream()
                          .map(each -> each.json(SchemaVersion.V1_2))
                          .toList(),
                      MAX_BYTES / 3));
              more.put(
                  "regressions",
                  report.fill(
                      "regressions",
                      comparison.regressions().stream().map(BriefReport::regression).toList(),
                      2 * MAX_BYTES / 3));
            });
    Shortlist list = Shortlist.of(card);
    Stream<ObjectNode> breaks =
        list.parts().values().stream()
            .flatMap(List::stream)
            .map(cause -> finding(cause.first(), cause.otherCommands()));
    Stream<ObjectNode> lacks =
        Problem.lackingRows(card).values().stream()
            .map(
                alike ->
                    finding(
                        alike.get(0),
                        alike.stream()
                            .skip(1)
                            .map(problem -> problem.finding().command())
                            .toList()));
    more.put(
        "findings",
        list.leftOut()
            + report.fill("findings", Stream.concat(breaks, lacks).toList(), MAX_BYTES - RESERVE));
    return Json.compact(json.set("more", more)) + "\n";
  }

  /**
   * Adds the first items, as long as the whole stays within this size. Returns how many are left.
   */
  private int fill(String field, List<ObjectNode> items, int bytes) {
    ArrayNode list = json.putArray(field);
    for (ObjectNode item : items) {
      list.add(item);
      if (Json.compact(json).getBytes(UTF_8).length > bytes) {
        list.remove(list.size() - 1);
        break;
      }
    }
    return items.size() - list.size();
  }

  private static ObjectNode regression(Change change) {
    return Json.object()
        .put("check", change.row().id())
        .put("change", change.describe())
        .put("seen", cut(Changes.seen(change).get(0)));
  }

  private static ObjectNode finding(Problem problem, List<String> alsoIn) {
    Finding finding = problem.finding();
    ObjectNode json =
        Json.object()
            .put("id", finding.id())
            .put("command", finding.command())
            .put("impact", Spelling.kebab(finding.impact()))
            .put("seen", cut(finding.seen()));
    problem.checks().forEach(json.putArray("checks")::add);
    if (problem.rows().get(0).isAGuess()) {
      json.put("guess", true);
    }
    if (!alsoIn.isEmpty()) {
      alsoIn.stream()
          .limit(MAX_COMMANDS)
          .map(BriefReport::cut)
          .forEach(json.put("also_in_count", alsoIn.size()).putArray("also_in")::add);
    }
    Stream.concat(problem.rows().get(0).locations().stream(), Stream.ofNullable(finding.location()))
        .findFirst()
        .ifPresent(at -> json.put("at", cut(at.place())));
    if (finding.breaks()) {
      json.put("harm", Spelling.kebab(finding.rank().harm())).put("repro", finding.repro());
    }
    return json.put("fix", cut(finding.fix().lines().findFirst().orElse("")));
  }

  private static String cut(String text) {
    return Printable.cut(text, MAX_TEXT);
  }
}
