package dev.anc.scorecard;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.check.Layer;
import dev.anc.spec.Principle;
import dev.anc.spec.Profile;
import dev.anc.spec.Registry;
import dev.anc.spec.Requirement;
import dev.anc.spec.Standard;
import dev.anc.spec.Tier;
import dev.anc.text.Internal;
import dev.anc.text.Json;
import dev.anc.text.Spelling;
import java.util.List;
import java.util.stream.Collectors;

/** Which checks verify each requirement, as JSON and as a page. */
public final class CoverageMatrix {
  /** A check, as far as coverage is concerned. */
  public record Verifier(String checkId, Layer layer, List<String> requirements) {}

  private final List<Verifier> verifiers;

  private final Standard standard;

  public CoverageMatrix(List<Verifier> verifiers) {
    this(verifiers, Standard.V0_4);
  }

  @Internal
  public CoverageMatrix(List<Verifier> verifiers, Standard standard) {
    this.verifiers = verifiers;
    this.standard = standard;
  }

  public ObjectNode json() {
    ObjectNode matrix = Json.object().put("spec_version", standard.version());
    ArrayNode rows = matrix.putArray("rows");
    List<Requirement> requirements = standard.requirements();
    for (Requirement requirement : requirements) {
      ObjectNode row =
          rows.addObject().put("id", requirement.id()).put("principle", requirement.principle());
      row.put("level", Spelling.kebab(requirement.tier())).put("summary", requirement.summary());
      ObjectNode applicability =
          row.putObject("applicability")
              .put("kind", requirement.condition().isPresent() ? "conditional" : "universal");
      requirement.condition().ifPresent(condition -> applicability.put("condition", condition));
      ArrayNode list = row.putArray("verifiers");
      of(requirement)
          .forEach(
              verifier ->
                  list.addObject()
                      .put("check_id", verifier.checkId())
                      .put("layer", Spelling.kebab(verifier.layer())));
    }
    ObjectNode summary = count(matrix.putObject("summary"), requirements);
    for (Tier tier : Tier.values()) {
      count(
          summary.putObject(Spelling.kebab(tier)),
          requirements.stream().filter(requirement -> requirement.tier() == tier).toList());
    }
    ArrayNode profiles = matrix.putArray("audit_profiles");
    for (Profile profile : Profile.values()) {
      ObjectNode row =
          profiles.addObject().put("name", profile.key()).put("description", profile.description());
      profile.suppresses().forEach(row.putArray("suppresses")::add);
    }
    return matrix;
  }

  public String markdown() {
    StringBuilder page =
        new StringBuilder(
            "# Coverage\n\nThe checks that verify each requirement. This page and `matrix.json` are generated from the catalogue.\n");
    for (Principle principle : Registry.get().principles()) {
      page.append(
          "\n## P"
              + principle.number()
              + " — "
              + principle.title()
              + "\n\n| Requirement | Applies | Meaning | Checks |\n|---|---|---|---|\n");
      for (Requirement requirement :
          standard.requirements().stream()
              .filter(each -> each.principle() == principle.number())
              .toList()) {
        String checks =
            of(requirement).stream()
                .map(
                    verifier ->
                        "`" + verifier.checkId() + "` (" + Spelling.kebab(verifier.layer()) + ")")
                .collect(Collectors.joining(", "));
        page.append(
            "| `"
                + requirement.id()
                + "` | "
                + requirement.condition().orElse("always")
                + " | "
                + requirement.summary().replace("|", "\\|")
                + " | "
                + checks
                + " |\n");
      }
    }
    page.append("\n## Audit profiles\n\n| Profile | For | Suppresses |\n|---|---|---|\n");
    for (Profile profile : Profile.values()) {
      String ids =
          profile.suppresses().stream().map(id -> "`" + id + "`").collect(Collectors.joining(", "));
      page.append(
          "| `"
              + profile.key()
              + "` | "
              + profile.description()
              + " | "
              + (ids.isEmpty() ? "nothing" : ids)
              + " |\n");
    }
    return page.toString();
  }

  private List<Verifier> of(Requirement requirement) {
    return verifiers.stream()
        .filter(
            verifier ->
                standard
                    .coveredBy(verifier.checkId(), verifier.requirements())
                    .contains(requirement.id()))
        .toList();
  }

  private ObjectNode count(ObjectNode counts, List<Requirement> requirements) {
    int covered =
        (int) requirements.stream().filter(requirement -> !of(requirement).isEmpty()).count();
    return counts
        .put("total", requirements.size())
        .put("covered", covered)
        .put("uncovered", requirements.size() - covered);
  }
}
