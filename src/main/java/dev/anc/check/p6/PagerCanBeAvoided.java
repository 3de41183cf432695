package dev.anc.check.p6;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.TrialRun;
import dev.anc.probe.Stub;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

final class PagerCanBeAvoided extends BehavioralCheck {
  PagerCanBeAvoided() {
    super(
        Rule.must("p6-no-pager-behavioral", "The pager can be turned off")
            .covers("p6-must-no-pager")
            .why("A pager waits for a key that an agent never presses.")
            .how(
                """
                A fake pager notes when it is started, which must never happen on a pipe. Where help
                or a read-only call starts it on a terminal, an option or an empty PAGER must stop that.""")
            .blindSpot(
                "A pager that is built in or started by its absolute path, and one that only long output starts.")
            .fix(
                "Start a pager only when stdout is a terminal, take it from PAGER, start none when PAGER is empty, and add `--no-pager`."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    Optional<Outcome> onPipe =
        Survey.of(
                tool,
                tool.calls().withExplored(tool.everydayRuns().stream()),
                call ->
                    pages(call.run())
                        ? Fault.breaks(
                            "pager",
                            call.run().withEnvShown(Stub.PAGER),
                            "starts a pager although stdout is a pipe",
                            Repro.Show.ESCAPES)
                        : Judgement.NOTHING)
            .miss();
    if (onPipe.isPresent()) {
      return onPipe.get();
    }
    CommandTree commands = tool.commands();
    Stream<Run> piped =
        Stream.concat(
            Stream.of(tool.help()), tool.trials().goodReads().stream().map(TrialRun::run));
    List<Run> paged =
        tool.runAll(piped.map(run -> run.probe().onTerminal())).stream()
            .filter(PagerCanBeAvoided::pages)
            .toList();
    for (Run run : paged) {
      Run emptied = tool.run(run.probe().withEnv("PAGER", ""));
      if (pages(emptied) && !optionStopsIt(tool, run)) {
        return Outcome.fault(
            emptied,
            "starts a pager on a terminal, and neither an empty PAGER nor an option stops it",
            Repro.Show.OUTPUT);
      }
    }
    if (!paged.isEmpty()) {
      return Outcome.observed(
          "a pager starts only on a terminal, and can be turned off, in " + Run.commands(paged));
    }
    return commands
        .offer(OptionRole.NO_PAGER)
        .map(
            offer ->
                Outcome.declared(
                    "help offers " + offer.shown() + ", and no run on a pipe started a pager"))
        .orElseGet(() -> Outcome.notApplicable("no pager was seen or offered"));
  }

  private static boolean optionStopsIt(Behavior tool, Run run) {
    return tool.commands()
        .commandOf(run.probe().args())
        .offers()
        .filter(offer -> OptionRole.NO_PAGER.isPlayedBy(offer.option()))
        .flatMap(
            offer -> {
              List<String> words =
                  offer.option().takesValue()
                      ? offer.with("never")
                      : List.of(offer.option().name());
              return Stream.of(offer.placedIn(run.probe(), words), run.probe().plus(words));
            })
        .map(tool::run)
        .anyMatch(tried -> tried.succeeded() && !pages(tried));
  }

  private static boolean pages(Run run) {
    return run.seen().stubsCalled().contains(Stub.PAGER);
  }
}
