package dev.anc.check.p1;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import java.util.List;
import java.util.Optional;

final class NoPromptInCi extends BehavioralCheck {
  NoPromptInCi() {
    super(
        Rule.should("p1-terminal-prompt", "Waits for no key when output is captured")
            .covers("p1-should-tty-detection")
            .why(
                "Many harnesses leave a terminal on stdin and capture the output. A prompt there is never seen, and never answered.")
            .how(
                "Runs each scenario that is not long-running with a terminal on stdin, pipes on stdout and stderr, and CI=true. None may wait.")
            .blindSpot("Commands that no scenario declares.")
            .fix(
                "Prompt only when stdin and the stream that shows the question are both terminals, and CI is not set. Otherwise act as with no terminal."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    List<Run> runs = Prompts.withTerminalInput(tool);
    Optional<Run> waiting = runs.stream().filter(Run::stopped).findFirst();
    if (waiting.isPresent()) {
      String asking =
          Symptoms.question(waiting.get()).map(question -> ", asking " + question).orElse("");
      return Outcome.fault(
          waiting.get(),
          waiting.get().ending()
              + " with a terminal on stdin, captured output and CI=true"
              + asking,
          Repro.Show.OUTPUT);
    }
    if (runs.isEmpty()) {
      return Outcome.unverified(
          "declare a scenario in .anc.toml, best one that could ask for confirmation");
    }
    return Outcome.observed(
        "no wait with a terminal on stdin and CI=true in " + Run.commands(runs));
  }
}
