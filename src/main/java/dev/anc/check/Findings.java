package dev.anc.check;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Evidence;
import dev.anc.evidence.Run;
import dev.anc.text.Printable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Turns the faults of a miss into its findings. */
record Findings(Check check, Evidence evidence, UnaryOperator<String> replayLine) {

  /** At least one. The first has the evidence of the miss. */
  List<Finding> of(Outcome.Missed miss) {
    Rule rule = check.rule();
    List<Fault> faults = miss.allFaults();
    Map<String, Fault> byId = new LinkedHashMap<>();
    faults.forEach(
        fault -> byId.putIfAbsent(Finding.id(rule.id(), command(fault), fault.kind()), fault));
    String leftOut =
        byId.size() > Finding.MAX_IN_A_ROW
            ? "; " + (byId.size() - Finding.MAX_IN_A_ROW) + " more findings are left out"
            : "";
    Ranks ranks = new Ranks(List.copyOf(byId.values()));
    List<Finding> findings = new ArrayList<>();
    byId.entrySet().stream()
        .limit(Finding.MAX_IN_A_ROW)
        .forEachOrdered(
            each -> {
              Fault fault = each.getValue();
              boolean isFirst = findings.isEmpty();
              String usualFix =
                  isFirst
                      ? rule.fixFor(evidence.framework(check.layer() != Layer.BEHAVIORAL))
                      : rule.fix();
              findings.add(
                  new Finding(
                      each.getKey(),
                      command(fault),
                      fault.impact(),
                      Printable.line(isFirst ? miss.evidence() + leftOut : fault.seen()),
                      fault.run() == null
                          ? List.of()
                          : Steps.leadingTo(fault.run(), evidence.behavior()),
                      mayBePasted(fault, miss) ? fault.repro() : replayLine.apply(each.getKey()),
                      Objects.requireNonNullElse(fault.fix(), usualFix),
                      needs(fault),
                      fault.location(),
                      OlderRules.overlook(fault),
                      ranks.of(each.getKey(), command(fault), fault)));
            });
    return findings;
  }

  private String command(Fault fault) {
    return Printable.line(
        fault.run() == null
            ? Objects.requireNonNullElse(fault.command(), "")
            : fault.commandIn(evidence.behavior()));
  }

  /** Outside the sandbox only help, version, bad options and scenarios run, and not all help. */
  private Finding.Needs needs(Fault fault) {
    Run run = fault.run();
    if (run == null || run.probe().args().contains("--help")) {
      return CommandRole.soundsDestructive(List.of(command(fault)))
          ? Finding.Needs.SANDBOX
          : Finding.Needs.NOTHING;
    }
    Behavior tool = evidence.behavior();
    boolean runsAnywhere =
        run.probe().args().stream().allMatch(arg -> arg.startsWith("-"))
            || tool.trials().isDeclared(tool.calls().commandOf(run));
    return runsAnywhere ? Finding.Needs.NOTHING : Finding.Needs.SANDBOX;
  }

  /** A fault with no run has the line of a help page, unless its check wrote the line itself. */
  private boolean mayBePasted(Fault fault, Outcome.Missed miss) {
    Run run = fault.run();
    return run == null
        ? fault.repro() == null || !miss.faults().isEmpty()
        : Harmless.is(run, evidence.behavior());
  }
}
