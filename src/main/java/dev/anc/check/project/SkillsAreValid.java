package dev.anc.check.project;

import dev.anc.check.Check;
import dev.anc.check.Confidence;
import dev.anc.check.Layer;
import dev.anc.check.Location;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Evidence;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Quote;
import dev.anc.text.Printable;
import dev.anc.text.Words;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

final class SkillsAreValid extends Check {
  private static final String FILE = "SKILL.md";
  private static final int MAX_NAME = 64;
  private static final int MAX_DESCRIPTION = 1024;

  private static final int MAX_COMPATIBILITY = 500;
  private static final Set<String> FIELDS =
      Words.set("name description license allowed-tools metadata compatibility");

  /** A host documents these, and moving one under {@code metadata} would turn it off. */
  private static final Set<String> FIELDS_OF_HOSTS =
      Words.set(
          "disable-model-invocation user-invocable argument-hint arguments when_to_use context agent model effort hooks paths shell");

  private static final int MAX_SHOWN_LINE = 200;

  private record Flaw(int line, String what) {}

  SkillsAreValid() {
    super(
        Layer.PROJECT,
        Rule.should("p8-skill-valid", "Each SKILL.md fits the Agent Skills format")
            .covers("p8-should-bundle-exists")
            .why(
                "Some hosts load a skill that breaks the format, and others pass over it without a word.")
            .how(
                "Reads each `SKILL.md`. `name` must be 1 to 64 lower-case letters, digits and single inner hyphens, and below the root equal to its folder. `description` must have 1 to 1024 characters, and `compatibility` at most 500. The only other fields are `license`, `allowed-tools`, `metadata`, and those that Claude Code documents, such as `disable-model-invocation` and `context`. No list may be written in brackets, and relative links must resolve.")
            .blindSpot("Limits that one host adds.")
            .fix(
                "Mend the field or link that is named. Put a description that has a colon in quotes, and keep linked files in the skill's folder."));
  }

  @Override
  public Outcome judge(Evidence evidence) {
    ProjectFiles project = evidence.project();
    List<String> skills =
        project.pathsOutsideTests().stream()
            .filter(path -> path.equals(FILE) || path.endsWith("/" + FILE))
            .toList();
    if (skills.isEmpty()) {
      return Outcome.notApplicable("there is no " + FILE);
    }
    List<String> said = new ArrayList<>();
    List<Location> locations = new ArrayList<>();
    for (String path : skills) {
      String text = project.text(path).orElse("");
      List<String> lines = text.lines().toList();
      for (Flaw flaw : flaws(project, path, FrontMatter.of(text))) {
        String line = flaw.line() <= lines.size() ? lines.get(flaw.line() - 1) : "";
        said.add(path + " " + flaw.what());
        locations.add(new Location(path, flaw.line(), 1, Printable.cut(line, MAX_SHOWN_LINE)));
      }
    }
    return said.isEmpty()
        ? Outcome.declared("the format is kept in " + Quote.list(skills))
        : new Outcome.Missed(Quote.list(said), Confidence.MEDIUM, null, locations);
  }

  private static List<Flaw> flaws(ProjectFiles project, String path, FrontMatter head) {
    if (head.fault().isPresent()) {
      return List.of(new Flaw(head.faultLine(), head.fault().get()));
    }
    List<Flaw> flaws = new ArrayList<>();
    String folder = path.substring(0, path.length() - FILE.length());
    String name = Normalizer.normalize(head.field("name"), Normalizer.Form.NFKC);
    if (name.codePoints().count() > MAX_NAME
        || !name.matches("[\\p{L}\\p{N}]+(?:-[\\p{L}\\p{N}]+)*")
        || !name.equals(name.toLowerCase(Locale.ROOT))) {
      flaws.add(
          new Flaw(
              head.lineOf("name"),
              "has a `name` that is not 1 to 64 lower-case letters, digits and single inner hyphens"));
    } else if (!folder.isEmpty()
        && !Normalizer.normalize("/" + folder, Normalizer.Form.NFKC).endsWith("/" + name + "/")) {
      flaws.add(new Flaw(head.lineOf("name"), "has a `name` that is not its folder's"));
    }
    long length = head.field("description").codePoints().count();
    if (length == 0 || length > MAX_DESCRIPTION) {
      flaws.add(
          new Flaw(
              head.lineOf("description"),
              "has a `description` of " + length + " characters, not 1 to 1024"));
    }
    if (head.fields().path("compatibility").isContainerNode()
        || head.field("compatibility").codePoints().count() > MAX_COMPATIBILITY) {
      flaws.add(
          new Flaw(
              head.lineOf("compatibility"),
              "has a `compatibility` that is not a text of at most 500 characters"));
    }
    head.fields()
        .propertyStream()
        .map(Map.Entry::getKey)
        .filter(field -> !FIELDS.contains(field) && !FIELDS_OF_HOSTS.contains(field))
        .forEach(
            field ->
                flaws.add(
                    new Flaw(
                        head.lineOf(field),
                        "has the unknown field "
                            + Quote.of(field)
                            + "; keep it if your host documents it, and otherwise move it under `metadata`")));
    head.bracketedLines()
        .forEach(
            line ->
                flaws.add(
                    new Flaw(
                        line,
                        "has a list or a map in brackets, which the reference validator rejects; put each item on a line")));
    RelativeLinks.in(head.text())
        .forEach(
            (target, line) -> {
              if (!project.exists(folder + target)) {
                flaws.add(new Flaw(line, "links to " + target + ", which is not there"));
              }
            });
    return flaws;
  }
}
