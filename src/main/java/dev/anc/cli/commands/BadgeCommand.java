package dev.anc.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.cli.options.Action;
import dev.anc.cli.options.Invocation;
import dev.anc.cli.options.Saved;
import dev.anc.report.BadgeImage;
import dev.anc.report.Format;
import dev.anc.scorecard.Badge;
import dev.anc.scorecard.Readiness;
import dev.anc.scorecard.Scorecard;
import dev.anc.target.Executable;
import dev.anc.text.InputException;
import dev.anc.text.Json;
import dev.anc.text.TextFile;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "badge",
    description = {
      "Print the badge of a saved scorecard, with no service needed.",
      "It is an SVG; with --json, a shields.io endpoint; with --output markdown, or once a file is written, the line that embeds it."
    },
    footer = {
      "  anc badge scorecard.json",
      "  anc badge scorecard.json --json",
      "  anc badge scorecard.json --svg badge.svg --endpoint badge.json"
    })
public final class BadgeCommand implements Action {
  private static final String USUAL_FILE = "badge.svg";

  @Parameters(paramLabel = "SCORECARD", description = "A file, a git REV:PATH, or - for stdin.")
  String place = "";

  @Option(names = "--svg", paramLabel = "FILE", description = "Write the image to this file.")
  @Nullable Path svg;

  @Option(
      names = "--endpoint",
      paramLabel = "FILE",
      description = "Write the shields.io endpoint to this file.")
  @Nullable Path endpoint;

  @Option(
      names = "--ready",
      description = "Show how many commands are ready, in place of the score.")
  boolean ready;

  @Override
  public int run(Invocation invocation) {
    Format format = invocation.output().format();
    invocation.requireOneOf(
        format, List.of(Format.TEXT, Format.JSON, Format.JSONL, Format.MARKDOWN));
    Scorecard card = Saved.scorecard(place, invocation.console());
    if (card.run().narrowed() || card.summary().judged() == 0) {
      throw new InputException(
          InputException.Kind.USAGE,
          place
              + (card.run().narrowed()
                  ? " is from a run narrowed by --principle, --check or --subcommand"
                  : " has no judged row")
              + ", so its score is not the tool's",
          "Audit the whole tool, and save that: anc . --json > scorecard.json");
    }
    String obstacle = card.badge().obstacle();
    // A low score may be shown as it is. A high one that was not earned would mislead.
    if (obstacle != null && (card.run().cutShort() || (!ready && card.badge().scoresEnough()))) {
      throw new InputException(
          InputException.Kind.USAGE,
          place + " earns no badge: " + obstacle,
          card.run().cutShort()
              ? "Audit the tool again with a longer --timeout."
              : "Mend the waived misses, or declare a scenario that does real work in .anc.toml. Then audit the tool again.");
    }
    Optional<Readiness> counts = ready ? Optional.of(readiness(card)) : Optional.empty();
    int waivers = card.badge().waivers();
    String image =
        counts.map(found -> BadgeImage.svg(found, waivers)).orElse(BadgeImage.svg(card.badge()));
    ObjectNode json =
        counts
            .map(found -> BadgeImage.endpoint(found, waivers))
            .orElse(BadgeImage.endpoint(card.badge()));
    if (svg != null) {
      TextFile.write(svg, image);
    }
    if (endpoint != null) {
      TextFile.write(endpoint, Json.pretty(json));
    }
    if (format.isMachine()) {
      invocation.printJson(json);
    } else {
      invocation
          .console()
          .print(
              format == Format.MARKDOWN || svg != null || endpoint != null
                  ? embed(card) + "\n"
                  : image);
    }
    return 0;
  }

  private Readiness readiness(Scorecard card) {
    return Readiness.of(card)
        .orElseThrow(
            () ->
                new InputException(
                    InputException.Kind.USAGE,
                    place + " does not say which commands work",
                    "Audit the tool with exploring, and save that in format 1.2: anc . --json > scorecard.json"));
  }

  /** From the owner's hosting if there is one; else from a file beside the README. */
  private String embed(Scorecard card) {
    Badge badge = card.badge();
    if (!ready && card.badgeBaseUrl() != null && badge.badgeUrl() != null) {
      return "[![agent-native](" + badge.badgeUrl() + ")](" + badge.scorecardUrl() + ")";
    }
    String file =
        svg == null ? USUAL_FILE : Executable.shown(svg, Path.of("").toAbsolutePath()).substring(2);
    return "[!["
        + (ready ? BadgeImage.READY_LABEL : "agent-native")
        + "]("
        + URLEncoder.encode(file, UTF_8).replace("+", "%20").replace("%2F", "/")
        + ")]("
        + Badge.CONVENTION_URL
        + ")";
  }
}
