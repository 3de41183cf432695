package dev.anc.check.p3;

import dev.anc.check.Check;
import dev.anc.check.Layer;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Evidence;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import java.util.List;
import java.util.Optional;

/** The one behavioral check that also judges a tool that cannot start. */
final class PrintsHelp extends Check {
  PrintsHelp() {
    super(
        Layer.BEHAVIORAL,
        Rule.must("p3-help", "--help prints usage")
            .why(
                "`--help` is an agent's first call, and a non-zero exit makes it discard the answer.")
            .how(
                "Runs `--help`. It must exit 0 and print a usage line, options or commands, on either stream.")
            .blindSpot("Whether the help is true.")
            .fix(
                """
                Make `--help` print the usage and exit 0, before anything else is loaded or checked. If
                the tool cannot start, mend that first: probes get a new home and only the variables of `[env]` in .anc.toml. The sandbox
                hides your own home; list what the tool needs from it under `visible`.""")
            .fix(
                Framework.PICOCLI,
                "Add `mixinStandardHelpOptions = true, scope = ScopeType.INHERIT` to the top `@Command`, and remove any `--help` or `--version` option of your own, which would clash."));
  }

  @Override
  public Outcome judge(Evidence evidence) {
    Behavior tool = evidence.behavior();
    Run run = tool.help();
    Optional<String> startFailure = tool.startFailure();
    if (startFailure.isPresent()) {
      return Outcome.fault(run, "cannot start: " + startFailure.get(), Repro.Show.EXIT_CODE);
    }
    boolean isHelp = tool.asHelp(run, List.of()).isHelp();
    if (!run.succeeded()) {
      String said = run.text().isBlank() ? "" : ": " + Quote.of(run.message());
      return Outcome.fault(
          run, run.ending() + (isHelp ? ", although it prints usage" : said), Repro.Show.EXIT_CODE);
    }
    if (!isHelp) {
      return Outcome.fault(
          run,
          run.text().isBlank()
              ? "prints nothing"
              : "prints no usage, options or commands: " + Quote.of(run.text()),
          Repro.Show.OUTPUT);
    }
    return Outcome.observed(run.command() + " exits 0 and prints usage");
  }
}
