package dev.anc.cli.commands;

import dev.anc.cli.options.Action;
import dev.anc.cli.options.Anchor;
import dev.anc.cli.options.GateOptions;
import dev.anc.cli.options.Invocation;
import dev.anc.cli.options.Saved;
import dev.anc.report.Format;
import dev.anc.report.ReportContext;
import dev.anc.scorecard.Comparison;
import dev.anc.scorecard.Gate;
import dev.anc.scorecard.SchemaVersion;
import dev.anc.scorecard.Scorecard;
import dev.anc.target.Config;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "diff",
    description = {
      "Show what broke and what was fixed between two saved scorecards.",
      "Only regressions make it exit non-zero."
    },
    footer = {
      "  anc diff baseline.json scorecard.json",
      "  anc diff baseline.json scorecard.json --json"
    })
public final class DiffCommand implements Action {
  @Parameters(
      index = "0",
      paramLabel = "OLD",
      description = "The baseline: a file, a git REV:PATH, or - for stdin.")
  String older = "";

  @Parameters(
      index = "1",
      paramLabel = "NEW",
      description = "The scorecard to judge, given in the same way.")
  String newer = "";

  @Mixin GateOptions gate = new GateOptions();

  @Override
  public int run(Invocation invocation) {
    Scorecard baseline = Saved.baseline(older, Path.of(""), invocation.console());
    Scorecard card = Saved.scorecard(newer, invocation.console());
    Comparison comparison = Comparison.of(baseline, card);
    Gate.Decision decision = gate.gate(Config.NONE).decide(card, Optional.of(comparison));
    ReportContext context =
        new ReportContext(
            Optional.of(comparison),
            Optional.of(decision),
            Anchor.here().file(),
            "",
            id -> Optional.empty());
    Format format = invocation.output().format();
    if (format == Format.JSON || format == Format.JSONL) {
      invocation.answer("", comparison.json());
    } else {
      invocation
          .console()
          .print(
              format.renderComparison(
                  card,
                  invocation
                      .output()
                      .forReport(invocation.console(), SchemaVersion.V1_2, context)));
    }
    return decision.exitCode();
  }
}
