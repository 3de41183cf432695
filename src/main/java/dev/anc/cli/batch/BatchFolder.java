package dev.anc.cli.batch;

import dev.anc.cli.options.Saved;
import dev.anc.cli.options.Version;
import dev.anc.report.Format;
import dev.anc.report.LeaderboardReport;
import dev.anc.report.ReportOptions;
import dev.anc.scorecard.Leaderboard;
import dev.anc.scorecard.SchemaVersion;
import dev.anc.scorecard.Scorecard;
import dev.anc.text.Folders;
import dev.anc.text.InputException;
import dev.anc.text.Json;
import dev.anc.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The folder that a batch writes: a scorecard and a page for each target, and the leaderboard. */
public record BatchFolder(Path folder) {
  static final String LEADERBOARD = "leaderboard";

  private static final String ERROR = ".error.json";
  private static final int MAX_DEPTH = 4;

  void create() {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw TextFile.unwritable(folder, e);
    }
  }

  /** The scorecard that an earlier run left, if it is whole and from the same call and version. */
  Optional<Scorecard> finished(String name, String invocation) {
    try {
      return Optional.of(Saved.parse(TextFile.read(scorecard(name)), name))
          .filter(
              card ->
                  card.run().invocation().equals(invocation)
                      && !card.run().cutShort()
                      && card.ancVersion().equals(Version.number()));
    } catch (InputException absentOrBroken) {
      return Optional.empty();
    }
  }

  Path scorecard(String name) {
    return folder.resolve(name + ".json");
  }

  /** The scorecard goes last, since it marks the target as done. */
  void save(String name, Scorecard card) {
    ReportOptions options = new ReportOptions(false, false, false, SchemaVersion.V1_2);
    TextFile.write(folder.resolve(name + ".html"), Format.HTML.render(card, options));
    TextFile.write(scorecard(name), Format.JSON.render(card, options));
    Folders.remove(folder.resolve(name + ERROR));
  }

  void save(String name, Leaderboard.Failure failure) {
    TextFile.write(
        folder.resolve(name + ERROR),
        Json.pretty(
            Json.object().put("target", failure.target()).put("message", failure.message())));
  }

  void save(Leaderboard board) {
    Map.of("html", Format.HTML, "md", Format.MARKDOWN, "json", Format.JSON)
        .forEach(
            (extension, format) ->
                TextFile.write(
                    folder.resolve(LEADERBOARD + "." + extension),
                    LeaderboardReport.render(board, format)));
  }

  /** All that stands in this folder and in those of shards below it. */
  public Leaderboard everything() {
    List<Leaderboard.Entry> entries = new ArrayList<>();
    List<Leaderboard.Failure> failures = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder, MAX_DEPTH)) {
      for (Path file :
          files
              .filter(path -> path.toString().endsWith(".json") && !isLeaderboard(path))
              .sorted()
              .toList()) {
        failureIn(file)
            .ifPresentOrElse(
                failures::add,
                () ->
                    entries.add(
                        new Leaderboard.Entry(
                            Saved.parse(TextFile.read(file), file.toString()), "")));
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          InputException.Kind.FILE, "cannot read the folder " + folder, "Check its permissions.");
    }
    if (entries.isEmpty() && failures.isEmpty()) {
      throw new InputException(
          InputException.Kind.FILE,
          folder + " has no scorecard",
          "Give the folder that `anc batch --out` wrote.");
    }
    return new Leaderboard(entries, failures);
  }

  public static boolean isLeaderboard(Path file) {
    return file.endsWith(LEADERBOARD + ".json");
  }

  public static Optional<Leaderboard.Failure> failureIn(Path file) {
    return file.toString().endsWith(ERROR)
        ? Json.parse(TextFile.read(file))
            .map(
                json ->
                    new Leaderboard.Failure(
                        json.path("target").asText(), json.path("message").asText()))
        : Optional.empty();
  }
}
