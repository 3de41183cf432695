package dev.anc.cli.commands;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.audit.Replay;
import dev.anc.check.Catalogue;
import dev.anc.check.Check;
import dev.anc.check.Layer;
import dev.anc.cli.options.Action;
import dev.anc.cli.options.Console;
import dev.anc.cli.options.Invocation;
import dev.anc.cli.options.ProbeOptions;
import dev.anc.cli.options.Progress;
import dev.anc.cli.options.Saved;
import dev.anc.cli.options.TargetOptions;
import dev.anc.cli.options.Trace;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Run;
import dev.anc.report.TextLines;
import dev.anc.scorecard.Scorecard;
import dev.anc.target.Config;
import dev.anc.target.Target;
import dev.anc.text.InputException;
import dev.anc.text.Json;
import dev.anc.text.Printable;
import dev.anc.text.Tokens;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "replay",
    description = {
      "Make one finding again in the sandbox, and show each step with its output.",
      "It exits 1 if the fault is still there, 0 if it is gone, and 2 if its place was not reached."
    },
    customSynopsis = "anc replay [OPTIONS] FINDING [PATH | --command NAME]",
    footer = {
      "  anc replay p4-bad-args:status:accepted --command git",
      "  anc replay p4-bad-args:status:accepted --command git --json"
    })
public final class ReplayCommand implements Action {
  private static final int MAX_LINES = 40;
  private static final int MAX_TEXT = 8000;

  @Parameters(
      index = "0",
      paramLabel = "FINDING",
      description = "The id of a finding, as a report gives it.")
  String id = "";

  @Mixin TargetOptions target = new TargetOptions();
  @Mixin ProbeOptions probes = new ProbeOptions();

  @Option(
      names = "--baseline",
      paramLabel = "SCORECARD",
      description = "Take the calls that worked from this FILE or git REV:PATH, which is quicker.")
  @Nullable String baseline;

  @Override
  public int run(Invocation invocation) {
    Check check =
        Optional.of(id)
            .filter(word -> word.matches("[^:]+:.*:[^:]+"))
            .flatMap(word -> Catalogue.find(word.substring(0, word.indexOf(':'))))
            .filter(found -> found.layer() == Layer.BEHAVIORAL)
            .orElseThrow(
                () ->
                    invocation.badUsage(
                        "'"
                            + id
                            + "' is not the id of a finding of a behavioral check, such as p4-bad-args:status:accepted"));
    if (probes.level == ProbeOptions.Level.SCRATCH) {
      throw invocation.badUsage("a replay may write and delete, so it runs only in the sandbox");
    }

    Target resolved = target.resolve(invocation);
    Optional<Replay> replay;
    try (Trace trace = new Trace(probes.trace);
        Progress progress = new Progress(invocation, !probes.noProgress, resolved.name())) {
      replay =
          Replay.of(
              id,
              check,
              resolved,
              probes
                  .probing(
                      probes.settings(invocation, trace.and(progress)),
                      resolved.config().explore(),
                      progress)
                  .knowing(saved(resolved.config(), invocation.console())));
    }
    invocation.answer(
        replay.map(ReplayCommand::text).orElse("The fault was not seen.\n"), json(replay));
    return replay.isPresent() ? 1 : 0;
  }

  /** The config's baseline only saves time here, so it may be absent. */
  private @Nullable Scorecard saved(Config config, Console console) {
    try {
      return Saved.baseline(baseline, config, console).orElse(null);
    } catch (InputException unread) {
      if (baseline != null) {
        throw unread;
      }
      return null;
    }
  }

  private static String text(Replay replay) {
    TextLines out = new TextLines(false);
    for (Replay.Step step : replay.steps()) {
      step.lines().forEach(line -> out.line("$", Tokens.masked(line)));
      stream(out, "  out|", step.run().out());
      stream(out, "  err|", step.run().err());
      out.line("  end:", step.run().ending());
    }
    out.line("Seen:", Tokens.masked(replay.seen()));
    out.line("Fix:", replay.fix());
    return out.text();
  }

  /** A long stream keeps its two ends. */
  private static void stream(TextLines out, String lead, String text) {
    List<String> lines = Tokens.masked(text).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      if (i < MAX_LINES / 2 || i >= lines.size() - MAX_LINES / 2) {
        out.line(lead, Printable.cut(lines.get(i), 300));
      } else if (i == MAX_LINES / 2) {
        out.line("  ...", Quote.count(lines.size() - MAX_LINES, "line") + " left out");
      }
    }
  }

  private ObjectNode json(Optional<Replay> replay) {
    ObjectNode json =
        Json.object()
            .put("finding", id)
            .put("reproduced", replay.isPresent())
            .put("seen", replay.map(found -> Tokens.masked(found.seen())).orElse(null))
            .put("fix", replay.map(Replay::fix).orElse(null));
    ArrayNode steps = json.putArray("steps");
    for (Replay.Step step : replay.map(Replay::steps).orElse(List.of())) {
      Run run = step.run();
      ObjectNode each = steps.addObject();
      step.lines().stream().map(Tokens::masked).forEach(each.putArray("lines")::add);
      each.put("exit_code", run.stopped() ? null : Integer.valueOf(run.exitCode()))
          .put("stdout", Printable.cut(Tokens.masked(run.out()), MAX_TEXT))
          .put("stderr", Printable.cut(Tokens.masked(run.err()), MAX_TEXT));
    }
    return json;
  }
}
