package dev.anc.check.project;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

final class SkillsAreValid extends Check {
  private static final String FILE = "SKILL.md";
  private static final int MAX_NAME = 64;
  private static final int MAX_DESCRIPTION = 1024;

  private record Flaw(String path, int line, String what) {}

  SkillsAreValid() {
    super(
        Layer.PROJECT,
        Rule.should("p8-skill-valid", "Each SKILL.md fits the Agent Skills format")
            .covers("p8-should-bundle-exists")
            .why("Hosts pass over a skill that breaks the format, without a word.")
            .how(
                """
                Reads each `SKILL.md`. `name` must be 1 to 64 lower-case letters, digits and single inner hyphens,
                and below the root equal to its folder; `description` must have 1 to 1024 characters; relative links must resolve.""")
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
    List<Flaw> flaws = skills.stream().flatMap(path -> flaws(project, path).stream()).toList();
    if (flaws.isEmpty()) {
      return Outcome.declared("the format is kept in " + Quote.list(skills));
    }
    List<Location> locations =
        flaws.stream()
            .map(
                flaw ->
                    new Location(
                        flaw.path(),
                        flaw.line(),
                        1,
                        Printable.cut(
                            project
                                .text(flaw.path())
                                .orElse("")
                                .lines()
                                .skip(flaw.line() - 1L)
                                .findFirst()
                                .orElse(""),
                            200)))
            .toList();
    return new Outcome.Missed(
        Quote.list(flaws.stream().map(flaw -> flaw.path() + " " + flaw.what()).toList()),
        Confidence.MEDIUM,
        null,
        locations);
  }

  private static List<Flaw> flaws(ProjectFiles project, String path) {
    FrontMatter head = FrontMatter.of(project.text(path).orElse(""));
    if (head.fault().isPresent()) {
      return List.of(new Flaw(path, head.faultLine(), head.fault().get()));
    }
    List<Flaw> flaws = new ArrayList<>();
    String folder = path.substring(0, path.length() - FILE.length());
    String name = head.field("name");
    if (name.length() > MAX_NAME || !name.matches("[a-z0-9]+(?:-[a-z0-9]+)*")) {
      flaws.add(
          new Flaw(
              path,
              head.lineOf("name"),
              "has a `name` that is not 1 to 64 lower-case letters, digits and single inner hyphens"));
    } else if (!folder.isEmpty() && !("/" + folder).endsWith("/" + name + "/")) {
      flaws.add(new Flaw(path, head.lineOf("name"), "has a `name` that is not its folder's"));
    }
    long length = head.field("description").codePoints().count();
    if (length == 0 || length > MAX_DESCRIPTION) {
      flaws.add(
          new Flaw(
              path,
              head.lineOf("description"),
              "has a `description` of " + length + " characters, not 1 to 1024"));
    }
    relativeLinks(head.text())
        .forEach(
            (target, line) -> {
              if (!project.exists(folder + target)) {
                flaws.add(new Flaw(path, line, "links to " + target + ", which is not there"));
              }
            });
    return flaws;
  }

  /** Each target with its line. Code is not looked into. */
  private static Map<String, Integer> relativeLinks(String markdown) {
    Map<String, Integer> lines = new LinkedHashMap<>();
    BiConsumer<Node, String> note =
        (node, destination) -> {
          String target = destination.replaceFirst("(?s)[#?].*", "");
          if (!target.isEmpty() && !target.matches("(?s)(?:/|[A-Za-z][\\w+.-]*:).*")) {
            String escaped = target.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
            lines.putIfAbsent(
                URLDecoder.decode(escaped, UTF_8),
                node.getSourceSpans().isEmpty()
                    ? 1
                    : node.getSourceSpans().get(0).getLineIndex() + 1);
          }
        };
    Parser.builder()
        .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
        .build()
        .parse(markdown)
        .accept(
            new AbstractVisitor() {
              @Override
              public void visit(Link link) {
                note.accept(link, link.getDestination());
                visitChildren(link);
              }

              @Override
              public void visit(Image image) {
                note.accept(image, image.getDestination());
              }
            });
    return lines;
  }
}
