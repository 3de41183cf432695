package dev.anc.check.p1;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Progress;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import dev.anc.probe.Observation;
import dev.anc.probe.Probe;
import java.util.stream.Stream;

final class NoPromptInCi extends BehavioralCheck {
  NoPromptInCi() {
    super(
        Rule.should("p1-terminal-prompt", "Waits for no key when output is captured")
            .covers("p1-should-tty-detection")
            .why(
                "Many harnesses leave a terminal on stdin and capture the output. A prompt there is never seen, and never answered.")
            .how(
                "Runs each command, and each scenario that is not long-running, with a terminal on stdin and pipes on stdout and stderr: with CI=true and, when exploring, without. None may wait.")
            .blindSpot(
                "Commands that could not be made to run, and filters, which may wait for their data.")
            .fix(
                "Prompt only when stdin and the stream that shows the question are both terminals, and CI is not set. Otherwise act as with no terminal."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    Survey inCi =
        Survey.of(
            tool,
            Prompts.declared(tool).filter(Prompts::endsWithNoInput),
            call -> judge(tool, call, call.probe().withEnv("CI", "true")));
    Stream<Call> explored =
        Stream.concat(tool.explored().scenarios(), Prompts.explored(tool))
            .filter(Prompts::endsWithNoInput);
    return inCi.and(
            Survey.sampling(
                tool, explored, Prompts::isNamedAsARead, call -> judge(tool, call, call.probe())))
        .outcomeFrom(
            Progress.ENDED,
            "no wait with a terminal on stdin in",
            () ->
                Outcome.unverified(
                    "declare a scenario in .anc.toml, best one that could ask for confirmation"));
  }

  /** A tool that does not wait without CI is taken not to wait with it. */
  private static Judgement judge(Behavior tool, Call call, Probe probe) {
    Probe attended = probe.withStdin(Probe.Stdin.TERMINAL);
    Run plain = tool.run(attended);
    if (!plain.stopped()) {
      return Judgement.held(plain);
    }
    boolean asks = Symptoms.question(plain).isPresent();
    if (call.isMadeUp()
        && !asks
        && (call.mayReadStdin() || plain.seen().ending() != Observation.Ending.WAITED_FOR_INPUT)) {
      return Judgement.NOTHING;
    }
    Run inCi = tool.run(attended.withEnv("CI", "true"));
    Run waiting = inCi.stopped() ? inCi : plain;
    return Fault.breaks(
        Fault.QUESTION,
        waiting,
        waiting.ending()
            + " with a terminal on stdin"
            + (inCi.stopped() ? ", captured output and CI=true" : " and captured output")
            + Symptoms.question(waiting).map(question -> ", asking " + question).orElse(""),
        Repro.Show.OUTPUT);
  }
}
