package dev.anc.cli.commands;

import dev.anc.cli.batch.BatchFolder;
import dev.anc.cli.options.Action;
import dev.anc.cli.options.Anchor;
import dev.anc.cli.options.Invocation;
import dev.anc.cli.options.Reporting;
import dev.anc.cli.options.Saved;
import dev.anc.cli.options.SortOption;
import dev.anc.report.LeaderboardReport;
import dev.anc.scorecard.Leaderboard;
import dev.anc.scorecard.Scorecard;
import dev.anc.target.Config;
import dev.anc.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "render",
    description = {
      "Show a saved scorecard in any format; or several, as a leaderboard.",
      "It exits 0 unless a gate option is given."
    },
    footer = {
      "  anc render scorecard.json",
      "  anc render scorecard.json --json",
      "  anc render scorecard.json --report html=report.html"
    })
public final class RenderCommand implements Action {
  @Parameters(
      arity = "1..*",
      paramLabel = "SCORECARD",
      description = "A file, a git REV:PATH, - for stdin, or a folder that batch wrote.")
  List<String> places = new ArrayList<>();

  @Mixin Reporting reporting = new Reporting();
  @Mixin SortOption sort = new SortOption();

  @Override
  public int run(Invocation invocation) {
    Optional<Scorecard> baseline = reporting.prepare(Config.NONE, invocation.console());
    if (places.size() > 1 || Files.isDirectory(Path.of(places.get(0)))) {
      return leaderboard(invocation);
    }
    int code =
        reporting.deliver(
            invocation,
            Saved.scorecard(places.get(0), invocation.console()),
            baseline,
            Config.NONE,
            Anchor.here());
    return reporting.gates(Config.NONE) ? code : 0;
  }

  private int leaderboard(Invocation invocation) {
    if (reporting.gates(Config.NONE)) {
      throw invocation.badUsage("a gate needs one scorecard, not several");
    }
    Stream.concat(
            Stream.of(invocation.output().format()),
            reporting.reports.stream().map(Reporting.ToFile::format))
        .forEach(format -> invocation.requireOneOf(format, LeaderboardReport.FORMATS));
    List<Leaderboard.Entry> entries = new ArrayList<>();
    List<Leaderboard.Failure> failures = new ArrayList<>();
    for (String place : places) {
      if (Files.isDirectory(Path.of(place))) {
        Leaderboard found = new BatchFolder(Path.of(place)).everything();
        entries.addAll(found.entries());
        failures.addAll(found.failures());
      } else if (!BatchFolder.isLeaderboard(Path.of(place))) {
        BatchFolder.failureIn(Path.of(place))
            .ifPresentOrElse(
                failures::add,
                () ->
                    entries.add(
                        new Leaderboard.Entry(Saved.scorecard(place, invocation.console()), "")));
      }
    }
    Leaderboard board =
        new Leaderboard(
            entries.stream().distinct().toList(),
            failures.stream().distinct().toList(),
            sort.order);
    reporting.reports.forEach(
        report -> TextFile.write(report.file(), LeaderboardReport.render(board, report.format())));
    invocation.console().print(LeaderboardReport.render(board, invocation.output().format()));
    return 0;
  }
}
