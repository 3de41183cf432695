package dev.anc.check.anid;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Trial;
import dev.anc.probe.FileChange;
import dev.anc.target.Scenario;
import dev.anc.text.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

final class DryRunReportsImpact extends ProtocolCheck {
  private static final String OPTION = "--dry-run";

  DryRunReportsImpact() {
    super(
        Rule.must("anid-dry-run", "--dry-run reports the impact as JSON")
            .why(
                "An agent rehearses a call, reads what it would touch, and only then commits to it.")
            .how(
                """
                Adds `--dry-run` to the write scenarios, and to reads whose help offers it. It must exit 0, print
                JSON that is not the ordinary output, and change nothing. Error scenarios with bad input must still fail under it.""")
            .blindSpot("Whether the report is true.")
            .fix(
                "Under `--dry-run`, validate the input as usual, then print `{\"dry_run\": true, \"impact\": ...}` and stop before any change."));
  }

  @Override
  Outcome judge(Behavior tool, Protocol protocol) {
    List<Trial> trials = new ArrayList<>(tool.trials().declared(Scenario.Kind.WRITE));
    if (trials.isEmpty()) {
      protocol.calls().stream()
          .filter(trial -> offersIt(trial) && !trial.isDocumentation())
          .forEach(trials::add);
    }
    List<Run> reports = new ArrayList<>();
    for (Trial trial : trials) {
      Run dry = protocol.inNdjson(trial.plus(OPTION));
      // A call that anc made up may fail for its made-up operands.
      if (trial.isDeclared() || dry.succeeded()) {
        Optional<Outcome> fault = fault(tool, dry, protocol.inNdjson(trial));
        if (fault.isPresent()) {
          return fault.get();
        }
        reports.add(dry);
      }
    }
    if (reports.isEmpty()) {
      return Protocol.isListed(tool.commands(), OPTION)
          ? Outcome.unverified("declare a `write` scenario in .anc.toml")
          : Outcome.notOffered("a `--dry-run` option", tool.commands());
    }
    Set<Command> rehearsed = trials.stream().map(Trial::command).collect(Collectors.toSet());
    return tool.trials().declared(Scenario.Kind.ERROR).stream()
        .filter(
            trial ->
                rehearsed.contains(trial.command())
                    && isBadInput(trial)
                    && tool.run(trial.probe()).failed())
        .map(trial -> protocol.inNdjson(trial.plus(OPTION)))
        .filter(run -> !run.failed())
        .findFirst()
        .<Outcome>map(
            run ->
                Outcome.fault(
                    run, "accepts input that fails without " + OPTION, Repro.Show.EXIT_CODE))
        .orElseGet(
            () -> Outcome.observed("a JSON report and no change from " + Run.commands(reports)));
  }

  private static Optional<Outcome> fault(Behavior tool, Run dry, Run real) {
    List<FileChange> changes = Effects.beyond(dry, tool.help());
    if (!dry.succeeded()) {
      return Optional.of(Outcome.fault(dry, dry.outcome(), Repro.Show.EXIT_CODE));
    }
    if (!changes.isEmpty()) {
      return Optional.of(Outcome.fault(dry, Effects.describe(changes), Repro.Show.FILES));
    }
    if (!Effects.mutations(dry).isEmpty()) {
      return Optional.of(
          Outcome.fault(
              dry, "sends " + Effects.describe(Effects.mutations(dry).get(0)), Repro.Show.OUTPUT));
    }
    if (Json.parse(dry.out()).filter(JsonNode::isObject).isEmpty()
        && (dry.out().isBlank() || Ndjson.flaw(dry.out()).isPresent())) {
      return Optional.of(
          Outcome.fault(dry, "prints no JSON report: " + Quote.of(dry.text()), Repro.Show.OUTPUT));
    }
    return dry.out().equals(real.out())
        ? Optional.of(
            Outcome.fault(dry, "prints its ordinary output, and no report", Repro.Show.OUTPUT))
        : Optional.empty();
  }

  private static boolean offersIt(Trial trial) {
    return trial.command().offer(OPTION).isPresent();
  }

  /** A failure of the server or of credentials is not one that a dry run must foresee. */
  private static boolean isBadInput(Trial trial) {
    return trial.probe().backend() == null
        && trial.fixture().filter(name -> !name.contains("invalid_arg")).isEmpty();
  }
}
