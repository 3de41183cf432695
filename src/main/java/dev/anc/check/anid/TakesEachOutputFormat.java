package dev.anc.check.anid;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.JsonRun;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Trial;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

final class TakesEachOutputFormat extends ProtocolCheck {
  TakesEachOutputFormat() {
    super(
        Rule.must("anid-output-format", "--output-format takes json, ndjson and text")
            .why(
                "One option with three fixed values works the same on every tool that keeps the protocol.")
            .how(
                "Makes a read-only call with each of the three values, which must succeed with that format, and with a made-up one, which must fail.")
            .blindSpot("Commands other than the first read-only call's.")
            .fix(
                "Add `--output-format` with exactly this spelling to every command. Accept json, ndjson and text, and reject any other value."));
  }

  @Override
  Outcome judge(Behavior tool, Protocol protocol) {
    CommandTree commands = tool.commands();
    Optional<Trial> read =
        protocol.reads().stream().filter(trial -> !Protocol.choosesFormat(trial)).findFirst();
    if (read.isEmpty()) {
      boolean offered = Protocol.isListed(commands, Protocol.FORMAT);
      boolean other = Protocol.isListed(commands, "--format");
      return offered
          ? Outcome.unverified(tool.trials().howToGetReads())
          : Outcome.lacking(
              "no `--output-format` in "
                  + commands.extent()
                  + (other ? "; only `--format` is offered" : ""),
              commands.root());
    }
    Optional<Outcome.Missed> fault = fault(tool, read.get(), Protocol.FORMAT);
    if (fault.isEmpty()) {
      return Outcome.observed(
          "json, ndjson and text work, and another value is rejected, in "
              + tool.run(read.get().probe()).command());
    }
    return fault(tool, read.get(), "--format").isEmpty()
        ? fault.get().noting("; only `--format` works")
        : fault.get();
  }

  private static Optional<Outcome.Missed> fault(Behavior tool, Trial read, String option) {
    Function<String, Run> with =
        value ->
            read.command()
                .offer(option)
                .map(offer -> tool.trials().runWith(read, offer, offer.with(value)))
                .orElseGet(() -> tool.run(read.probe().plus(option, value)));
    for (String format : List.of("json", "ndjson", "text")) {
      Run run = with.apply(format);
      if (!run.succeeded()) {
        return Optional.of(Outcome.fault(run, run.outcome(), Repro.Show.EXIT_CODE));
      }
      if (!format.equals("text") && JsonRun.of(read, run).fault().isPresent()) {
        return Optional.of(
            Outcome.fault(
                run, "does not print JSON: " + Quote.of(run.out()), Repro.Show.STDOUT_ONLY));
      }
    }
    Run madeUp = with.apply(Behavior.MADE_UP + "-format");
    return madeUp.failed() ? Optional.empty() : Optional.of(Outcome.didNotFail(madeUp));
  }
}
