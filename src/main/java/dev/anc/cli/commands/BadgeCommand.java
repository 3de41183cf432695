package dev.anc.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.anc.cli.options.Action;
import dev.anc.cli.options.Invocation;
import dev.anc.cli.options.Saved;
import dev.anc.report.BadgeImage;
import dev.anc.report.Format;
import dev.anc.scorecard.Badge;
import dev.anc.scorecard.Scorecard;
import dev.anc.target.Executable;
import dev.anc.text.InputException;
import dev.anc.text.Json;
import dev.anc.text.TextFile;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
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
    if (obstacle != null && (card.run().cutShort() || card.badge().scoresEnough())) {
      throw new InputException(
          InputException.Kind.USAGE,
          place + " earns no badge: " + obstacle,
          card.run().cutShort()
              ? "Audit the tool again with a longer --timeout."
              : "Mend the waived misses, or declare a scenario that does real work in .anc.toml. Then audit the tool again.");
    }
    if (svg != null) {
      TextFile.write(svg, BadgeImage.svg(card.badge()));
    }
    if (endpoint != null) {
      TextFile.write(endpoint, Json.pretty(BadgeImage.endpoint(card.badge())));
    }
    if (format.isMachine()) {
      invocation.printJson(BadgeImage.endpoint(card.badge()));
    } else {
      invocation
          .console()
          .print(
              format == Format.MARKDOWN || svg != null || endpoint != null
                  ? embed(card) + "\n"
                  : BadgeImage.svg(card.badge()));
    }
    return 0;
  }

  /** From the owner's hosting if there is one; else from a file beside the README. */
  private String embed(Scorecard card) {
    Badge badge = card.badge();
    if (card.badgeBaseUrl() != null && badge.badgeUrl() != null) {
      return "[![agent-native](" + badge.badgeUrl() + ")](" + badge.scorecardUrl() + ")";
    }
    String file =
        svg == null ? USUAL_FILE : Executable.shown(svg, Path.of("").toAbsolutePath()).substring(2);
    return "[![agent-native]("
        + URLEncoder.encode(file, UTF_8).replace("+", "%20").replace("%2F", "/")
        + ")]("
        + Badge.CONVENTION_URL
        + ")";
  }
}
