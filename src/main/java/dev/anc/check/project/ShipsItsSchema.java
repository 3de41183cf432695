package dev.anc.check.project;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.check.Check;
import dev.anc.check.Layer;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.DeclaredCommands;
import dev.anc.evidence.DeclaredOption;
import dev.anc.evidence.Evidence;
import dev.anc.evidence.JsonSwitch;
import dev.anc.evidence.ProjectFiles;
import dev.anc.text.Json;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

final class ShipsItsSchema extends Check {
  private static final Pattern PLACE =
      Pattern.compile("(?:(?:.*/)?schemas?/(?:[^/]*/)?)?[^/]*\\.json");
  private static final Set<String> TYPES =
      Words.set("object array string number integer boolean null");

  ShipsItsSchema() {
    super(
        Layer.PROJECT,
        Rule.should("p2-schema-file", "The output's schema is a file in the project")
            .covers("p2-should-schema-file")
            .why(
                "A schema at a stable path can be pinned, diffed and read without running anything.")
            .how(
                "Looks in `schema/`, `schemas/` and the root for a JSON file that is itself a JSON Schema. One that merely names a schema in `$schema` is not.")
            .blindSpot("Whether that schema is the output's.")
            .fix(
                "Commit the JSON Schema of the output as `schema/output.schema.json`, and test that it equals what the tool prints."));
  }

  @Override
  public Outcome judge(Evidence evidence) {
    ProjectFiles project = evidence.project();
    Optional<String> file =
        project.pathsOutsideTests().stream()
            .filter(PLACE.asMatchPredicate())
            .filter(path -> !path.endsWith("-lock.json"))
            .filter(path -> isSchema(project, path))
            .findFirst();
    if (file.isPresent()) {
      return Outcome.declared(file.get() + " is a JSON Schema");
    }
    DeclaredCommands declared = evidence.sources().commands();
    if (declared.options().stream().anyMatch(each -> JsonSwitch.selectsJson(each.option()))
        || evidence.help().flatMap(JsonSwitch::anywhere).filter(JsonSwitch::certain).isPresent()) {
      return Outcome.absent(
          "it has JSON output, and no JSON Schema in schema/, schemas/ or the root");
    }
    List<DeclaredOption> open = declared.openFormats();
    if (evidence.help().isPresent() || (open.isEmpty() && evidence.sources().showsTheCommands())) {
      return Outcome.notApplicable("no option that selects JSON is declared");
    }
    return Outcome.unverified(
        "the source does not show whether "
            + (open.isEmpty() ? "an option" : DeclaredOption.list(open))
            + " can select JSON; build the tool, so that its help can be read");
  }

  private static boolean isSchema(ProjectFiles project, String path) {
    JsonNode document = project.text(path).flatMap(Json::parse).orElseGet(Json::object);
    if (document.has("$schema")) {
      return document.path("$schema").asText().matches("https?://json-schema\\.org/.*")
          && Stream.of(
                  "type", "properties", "$ref", "$defs", "definitions", "oneOf", "anyOf", "allOf")
              .anyMatch(document::has);
    }
    return TYPES.contains(document.path("type").asText())
        && (document.path("properties").isObject() || document.path("items").isObject());
  }
}
