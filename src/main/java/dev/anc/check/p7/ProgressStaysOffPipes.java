package dev.anc.check.p7;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Intent;
import dev.anc.evidence.Offer;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import dev.anc.evidence.TrialRun;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

final class ProgressStaysOffPipes extends BehavioralCheck {
  ProgressStaysOffPipes() {
    super(
        Rule.may("p7-auto-verbosity", "Progress stays off pipes")
            .covers("p7-may-auto-verbosity")
            .why("Captured, a progress bar is hundreds of copies of one line.")
            .how(
                "Runs each command on pipes, and those that work also on a terminal. Redrawn lines and spinners may appear only on the terminal.")
            .blindSpot("Progress that only longer work shows, and chatter in whole lines.")
            .fix(
                "Draw progress only when stderr is a terminal. Elsewhere print nothing, or one line at the end."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    List<Run> piped = tool.trials().work().stream().map(TrialRun::run).toList();
    Stream<Call> calls =
        tool.calls()
            .withExplored(piped.stream())
            .filter(
                call ->
                    !call.isMadeUp()
                        || !(Intent.runsAProgram(call.command())
                            || Intent.isInteractive(call.command())));
    Optional<Outcome> noisy =
        Survey.of(
                tool,
                calls,
                call ->
                    Symptoms.showsProgress(call.run())
                        ? Fault.lacks(
                            "progress", call.run(), "draws progress on a pipe", Repro.Show.ESCAPES)
                        : Judgement.NOTHING)
            .miss();
    if (noisy.isPresent()) {
      return noisy.get();
    }
    List<Run> drawing =
        tool.runAll(piped.stream().map(run -> run.probe().onTerminal())).stream()
            .filter(Symptoms::showsProgress)
            .toList();
    if (!drawing.isEmpty()) {
      return Outcome.observed(
          "progress on a terminal and none on a pipe from " + Run.commands(drawing));
    }
    Optional<Offer> offered =
        tool.commands()
            .offer(OptionRole.PROGRESS)
            .filter(offer -> offer.option().name().contains("progress"));
    if (offered.isPresent() && !piped.isEmpty()) {
      return Outcome.unverified(
          "help offers "
              + offered.get().shown()
              + ", but no run showed progress; declare a scenario that takes longer in .anc.toml");
    }
    return piped.isEmpty()
        ? Outcome.unverified(tool.trials().howToGetReads())
        : Outcome.notApplicable("no run showed progress on a terminal");
  }
}
