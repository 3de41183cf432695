package dev.anc.check.subprocess;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Trial;
import dev.anc.probe.Probe;
import dev.anc.target.Scenario;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A check of the commands that offer some input options. */
abstract class InputCheck extends BehavioralCheck {
  private static final int MAX_TRIED = 3;

  private final List<String> options;

  InputCheck(List<String> options, Rule.Builder rule) {
    super(rule);
    this.options = options;
  }

  @Override
  protected final Outcome judge(Behavior tool) {
    Contract contract = new Contract(tool);
    List<Command> offering =
        tool.commands().all().filter(command -> command.isLeaf() && offersAll(command)).toList();
    if (offering.isEmpty()) {
      return Outcome.notApplicable("no command offers " + String.join(", ", options));
    }
    Set<Command> declared =
        tool.trials().declared(Scenario.Kind.READ, Scenario.Kind.WRITE).stream()
            .map(Trial::command)
            .collect(Collectors.toSet());
    List<Command> safe = contract.safeCommands();
    List<Probe> calls =
        offering.stream()
            .filter(
                command ->
                    (command.isRoot() || safe.contains(command)) && command.needsNoArguments())
            .sorted(Comparator.comparing(command -> !declared.contains(command)))
            .limit(MAX_TRIED)
            .map(contract::bare)
            .toList();
    if (calls.isEmpty()) {
      return Outcome.unverified(
          "declare a scenario for " + offering.get(0).shown() + " in .anc.toml");
    }
    List<Run> runs = tool.runAll(calls.stream().flatMap(this::experiments));
    if (runs.stream().anyMatch(run -> Contract.typeOf(run).equals("config"))) {
      return Outcome.unverified(
          "it checks its config first; put a dummy key in `[env]` in .anc.toml");
    }
    return runs.stream()
        .filter(run -> !Contract.isUsageError(run))
        .findFirst()
        .<Outcome>map(run -> Outcome.fault(run, Contract.notAUsageError(run), Repro.Show.EXIT_CODE))
        .orElseGet(() -> Outcome.observed("a usage error for " + Run.commands(runs)));
  }

  /** The variants of a call with no input that must each be a usage error. */
  abstract Stream<Probe> experiments(Probe call);

  private boolean offersAll(Command command) {
    return options.stream().allMatch(name -> command.offer(name).isPresent());
  }
}
