package dev.anc.check.p1;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Secrets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

final class SecretsAreNotEchoed extends BehavioralCheck {
  private static final int MAX_PAGES = 5;

  SecretsAreNotEchoed() {
    super(
        Rule.must("p1-secret-not-echoed", "Secrets are not printed")
            .why(
                "All that a tool prints goes into an agent's transcript, and from there into logs.")
            .how(
                "Puts a marker in each secret variable that help names, then looks for it in help, version, errors, read runs and scenarios.")
            .blindSpot(
                "Variables that help does not name, encoded secrets, and commands that no scenario reaches.")
            .fix(
                "Never print a secret's value: not as a default in help, not in errors and not in debug output.")
            .fix(
                Framework.PICOCLI,
                "Leave `${DEFAULT-VALUE}` out of its description, and set `showDefaultValue = Help.Visibility.NEVER`.")
            .fix(Framework.CLAP, "Add `hide_env_values = true` to the argument.")
            .fix(
                Framework.ARGPARSE,
                "Read the variable after parsing, not as `default=`, which help can show.")
            .fix(Framework.CLICK, "Use `envvar=`, not `default=os.environ...` with `show_default`.")
            .fix(
                Framework.COBRA,
                "Read the variable when the command runs; a flag's default value is printed in help.")
            .fix(
                Framework.COMMANDER,
                "Use `Option.env(...)`, not `process.env` as the default value."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    List<Command> naming =
        tool.commands().all().filter(command -> !Secrets.variables(command).isEmpty()).toList();
    if (naming.isEmpty()) {
      return Outcome.notApplicable("help names no secret variable");
    }
    Map<String, String> marked = new TreeMap<>();
    naming.forEach(
        command -> Secrets.variables(command).forEach(name -> marked.put(name, Secrets.MARKER)));
    Stream<Run> usual =
        Stream.concat(
            naming.stream().limit(MAX_PAGES).map(Command::helpRun), tool.everydayRuns().stream());
    List<Run> runs =
        tool.runAll(
            usual.filter(run -> !run.stopped()).map(run -> run.probe().withEnv(marked)).distinct());
    String names = Quote.list(marked.keySet());
    return runs.stream()
        .filter(run -> run.text().contains(Secrets.MARKER))
        .findFirst()
        .<Outcome>map(
            run ->
                Outcome.fault(
                    run,
                    "prints the value of " + (marked.size() > 1 ? "one of " : "") + names,
                    Repro.Show.OUTPUT))
        .orElseGet(
            () ->
                Outcome.observed(
                    "a marker in "
                        + names
                        + " appears in none of "
                        + Quote.count(runs.size(), "run")));
  }
}
