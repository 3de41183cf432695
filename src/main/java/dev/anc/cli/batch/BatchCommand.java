package dev.anc.cli.batch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.cli.options.Action;
import dev.anc.cli.options.Converters;
import dev.anc.cli.options.Invocation;
import dev.anc.cli.options.ProbeOptions;
import dev.anc.cli.options.Progress;
import dev.anc.cli.options.Selection;
import dev.anc.cli.options.SortOption;
import dev.anc.cli.options.TargetOptions;
import dev.anc.cli.options.Trace;
import dev.anc.evidence.Quote;
import dev.anc.probe.Daemons;
import dev.anc.probe.ProbeSettings;
import dev.anc.report.LeaderboardReport;
import dev.anc.scorecard.Leaderboard;
import dev.anc.scorecard.Scorecard;
import dev.anc.target.Config;
import dev.anc.target.Target;
import dev.anc.text.Futures;
import dev.anc.text.InputException;
import dev.anc.text.Json;
import dev.anc.text.Printable;
import dev.anc.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "batch",
    description = {
      "Audit many targets: a scorecard for each, and a leaderboard.",
      "A second run resumes. It exits 2 if some target could not be audited, whatever the scores."
    },
    footer = {
      "  anc batch tools.txt",
      "  anc batch tools.txt --json",
      "  anc batch tools.txt --shard 1/2 --out shard-1"
    })
public final class BatchCommand implements Action {
  /** Part {@code index} of {@code count}, from 1. */
  record Shard(int index, int count) {}

  static final class Part implements ITypeConverter<Shard> {
    @Override
    public Shard convert(String word) {
      String[] parts = word.split("/", -1);
      if (parts.length != 2) {
        throw new TypeConversionException("'" + word + "' is not I/N, such as 1/4");
      }
      int count = Converters.between(1, 10_000, parts[1]);
      return new Shard(Converters.between(1, count, parts[0]), count);
    }
  }

  /** What one line of the list may say. */
  static final class LineOptions {
    @Mixin TargetOptions target = new TargetOptions();
    @Mixin Selection selection = new Selection();
  }

  @Parameters(
      paramLabel = "FILE",
      description =
          "One target a line: a command or a path, then any options of check that choose checks. Use - for stdin.")
  Path list = Path.of("-");

  @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: scorecards.")
  Path out = Path.of("scorecards");

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      converter = Part.class,
      description = "Audit only every Nth target, from the Ith. Default: 1/1.")
  Shard shard = new Shard(1, 1);

  @Option(names = "--force", description = "Audit again the targets that have a scorecard.")
  boolean force;

  @Option(
      names = "--dry-run",
      description = "List the targets that would be audited; run and write nothing.")
  boolean dryRun;

  @Option(names = "--no-explore", description = "Make a quick audit of every target.")
  boolean noExplore;

  @Mixin SortOption sort = new SortOption();
  @Mixin ProbeOptions probes = new ProbeOptions();

  private final List<Leaderboard.Entry> entries = new CopyOnWriteArrayList<>();
  private final List<Leaderboard.Failure> failures = new CopyOnWriteArrayList<>();

  @Override
  public int run(Invocation invocation) {
    invocation.requireOneOf(invocation.output().format(), LeaderboardReport.FORMATS);
    BatchFolder folder = new BatchFolder(out);
    List<BatchList.Line> open = new ArrayList<>();
    for (BatchList.Line line : lines(invocation)) {
      Optional<Scorecard> done =
          force ? Optional.empty() : folder.finished(line.name(), call(line, invocation).typed());
      done.ifPresentOrElse(
          card -> entries.add(new Leaderboard.Entry(card, line.name() + ".html")),
          () -> open.add(line));
    }
    if (dryRun) {
      ObjectNode plan = Json.object().put("dry_run", true);
      open.stream()
          .map(line -> folder.scorecard(line.name()).toString())
          .forEach(plan.putObject("impact").put("done", entries.size()).putArray("writes")::add);
      invocation.answer(
          open.stream()
                  .map(line -> "would audit: " + Printable.line(line.text()) + "\n")
                  .collect(Collectors.joining())
              + entries.size()
              + " already done\n",
          plan);
      return 0;
    }
    folder.create();
    auditAll(open, folder, invocation);
    Leaderboard board = new Leaderboard(entries, failures, sort.order);
    folder.save(board);
    invocation.console().print(LeaderboardReport.render(board, invocation.output().format()));
    invocation.note(
        "audited "
            + open.size()
            + ", and kept "
            + (entries.size() + failures.size() - open.size())
            + " from an earlier run; see "
            + out.resolve("leaderboard.html"));
    if (!failures.isEmpty()) {
      throw new InputException(
          InputException.Kind.TARGET,
          Quote.count(failures.size(), "target") + " could not be audited",
          "The leaderboard gives each cause. Mend those lines and run this again.");
    }
    return 0;
  }

  /** The call of {@code check} that a line stands for. */
  private Invocation call(BatchList.Line line, Invocation invocation) {
    List<String> args = new ArrayList<>(line.args());
    if (noExplore && !args.contains("--no-explore")) {
      args.add("--no-explore");
    }
    return invocation.of(args);
  }

  private List<BatchList.Line> lines(Invocation invocation) {
    boolean piped = list.toString().equals("-");
    List<BatchList.Line> all =
        BatchList.parse(
            piped ? invocation.console().readInput() : TextFile.read(list),
            list.resolveSibling(""));
    if (all.isEmpty()) {
      throw new InputException(
          InputException.Kind.FILE,
          list + " names no target",
          "Write one command or path on each line.");
    }
    return IntStream.range(0, all.size())
        .filter(i -> i % shard.count() == shard.index() - 1)
        .mapToObj(all::get)
        .toList();
  }

  /** Two at a time, so that one target's wait for a slow probe is another's turn. */
  private void auditAll(List<BatchList.Line> lines, BatchFolder folder, Invocation invocation) {
    ExecutorService threads =
        Executors.newFixedThreadPool(probes.jobs == 1 ? 1 : 2, Daemons.named("batch"));
    try (Trace trace = new Trace(probes.trace);
        Progress progress = new Progress(invocation, !probes.noProgress, "the list")) {
      ProbeSettings settings = probes.settings(invocation, trace.and(progress));
      List<CompletableFuture<Void>> audits =
          lines.stream()
              .map(
                  line ->
                      CompletableFuture.runAsync(
                          () -> {
                            progress.nowAt(line.name());
                            audit(line, folder, call(line, invocation), settings);
                          },
                          threads))
              .toList();
      audits.forEach(Futures::join);
    } finally {
      threads.shutdownNow();
    }
  }

  private void audit(
      BatchList.Line line, BatchFolder folder, Invocation invocation, ProbeSettings settings) {
    Scorecard card;
    try {
      LineOptions options = new LineOptions();
      new CommandLine(options)
          .setExpandAtFiles(false)
          .parseArgs(invocation.args().toArray(String[]::new));
      Target target = options.target.resolve(invocation);
      Config.Explore scope = options.selection.scope(target.config());
      card =
          options.selection.audit(
              target,
              options.target.words(),
              invocation,
              Optional.empty(),
              () -> probes.probing(settings, scope, (called, total) -> {}));
    } catch (RuntimeException e) {
      boolean expected = e instanceof InputException || e instanceof ParameterException;
      Leaderboard.Failure failure =
          new Leaderboard.Failure(
              Quote.withoutPaths(line.text()),
              "line "
                  + line.number()
                  + ": "
                  + Quote.withoutPaths(
                      expected ? String.valueOf(e.getMessage()) : "a fault in anc: " + e));
      failures.add(failure);
      folder.save(line.name(), failure);
      return;
    }
    folder.save(line.name(), card);
    entries.add(new Leaderboard.Entry(card, line.name() + ".html"));
  }
}
