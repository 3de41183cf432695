package dev.anc.cli.commands;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.check.Catalogue;
import dev.anc.check.Check;
import dev.anc.check.Group;
import dev.anc.check.Rule;
import dev.anc.report.Headings;
import dev.anc.report.WordWrap;
import dev.anc.spec.Registry;
import dev.anc.spec.Requirement;
import dev.anc.text.Json;
import dev.anc.text.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** All that is declared of a check or a requirement, for people, machines and the reference. */
public final class Explanation {
  private static final int WIDTH = 100;

  private Explanation() {}

  /** The fields that tell checks apart. */
  static ObjectNode brief(Check check) {
    Rule rule = check.rule();
    ObjectNode json =
        Json.object()
            .put("id", rule.id())
            .put("label", rule.label())
            .put("group", rule.group().key())
            .put("layer", Spelling.kebab(check.layer()))
            .put("tier", Spelling.kebab(rule.tier()));
    rule.requirements().forEach(json.putArray("requirements")::add);
    return json;
  }

  static ObjectNode json(Check check) {
    Rule rule = check.rule();
    ObjectNode json =
        brief(check)
            .put("why", rule.why())
            .put("how", rule.how())
            .put("blind_spot", rule.blindSpot())
            .put("fix", rule.fix());
    ObjectNode fixes = json.putObject("framework_fixes");
    rule.frameworkFixes().forEach((framework, fix) -> fixes.put(Spelling.kebab(framework), fix));
    return json;
  }

  static ObjectNode json(Requirement requirement) {
    ObjectNode json =
        Json.object()
            .put("id", requirement.id())
            .put("label", requirement.summary())
            .put("group", "P" + requirement.principle())
            .put("tier", Spelling.kebab(requirement.tier()))
            .put("applies_when", requirement.condition().orElse(null));
    ArrayNode checks = json.putArray("checks");
    checksOf(requirement).forEach(check -> checks.add(json(check)));
    return json;
  }

  static String text(Check check) {
    StringBuilder text =
        new StringBuilder(
            check.rule().label() + " (" + check.rule().id() + ")\n" + facts(check) + "\n");
    parts(check.rule())
        .forEach(
            (heading, body) ->
                text.append('\n').append(heading).append('\n').append(indented(body)));
    return text.toString();
  }

  static String text(Requirement requirement) {
    String head =
        requirement.summary()
            + " ("
            + requirement.id()
            + ")\n"
            + requirement.tier()
            + ", principle "
            + requirement.principle()
            + ": "
            + Registry.get().principle(requirement.principle()).title()
            + "; applies "
            + requirement.condition().map(when -> "when the tool " + when).orElse("always")
            + "\n";
    return head
        + checksOf(requirement).stream()
            .map(check -> "\nVerified by: " + text(check))
            .collect(Collectors.joining());
  }

  /** The page with every check. */
  public static String reference() {
    StringBuilder page =
        new StringBuilder(
            """
            # Checks

            `anc explain ID` prints one entry of this page, which is generated from the code.

            | Word | Meaning |
            |---|---|
            | Operand | An argument that is no option, such as `milk` in `todo add milk` |
            | Read-only call | A call that worked and only reads, such as `todo list`. anc finds these by itself, or takes them from your `read` scenarios |
            | Scenario | A call that you declare in the [config](config.md#scenarios) |
            | Backend | The [test server](config.md#a-test-server) of a scenario |
            | Marker | A made-up secret that anc gives the tool, and then looks for |
            """);
    Group group = null;
    for (Check check : Catalogue.all()) {
      if (check.rule().group() != group) {
        group = check.rule().group();
        page.append("\n## ").append(Headings.of(group)).append('\n');
      }
      page.append("\n### ")
          .append(check.rule().id())
          .append("\n\n")
          .append(check.rule().label())
          .append(". ")
          .append(facts(check))
          .append(".\n\n");
      parts(check.rule())
          .forEach(
              (heading, body) ->
                  page.append("- **").append(heading).append(":** ").append(body).append('\n'));
    }
    return page.toString();
  }

  private static String facts(Check check) {
    List<String> covered = check.rule().requirements();
    return check.rule().tier()
        + ", "
        + Spelling.kebab(check.layer())
        + " layer"
        + (covered.isEmpty() ? "" : ", covers " + String.join(" and ", covered));
  }

  private static Map<String, String> parts(Rule rule) {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put("Why", rule.why());
    parts.put("How it is tested", rule.how());
    parts.put("What it cannot see", rule.blindSpot());
    parts.put("Fix", rule.fix());
    rule.frameworkFixes()
        .forEach((framework, fix) -> parts.put("With " + Spelling.kebab(framework), fix));
    return parts;
  }

  private static List<Check> checksOf(Requirement requirement) {
    return Catalogue.all().stream()
        .filter(check -> check.rule().requirements().contains(requirement.id()))
        .toList();
  }

  private static String indented(String body) {
    return WordWrap.wrap(body, WIDTH - 2).stream()
        .map(line -> "  " + line + "\n")
        .collect(Collectors.joining());
  }
}
