package dev.anc.audit;

import dev.anc.check.Check;
import dev.anc.check.Fault;
import dev.anc.check.Finding;
import dev.anc.check.Outcome;
import dev.anc.check.Steps;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Evidence;
import dev.anc.evidence.Exploration;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.Reach;
import dev.anc.evidence.Run;
import dev.anc.scorecard.CommandOutcome;
import dev.anc.target.Target;
import dev.anc.text.InputException;
import dev.anc.text.Printable;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One finding made again.
 *
 * @param steps each with what it printed
 */
public record Replay(String seen, String fix, List<Step> steps) {
  /** One run, and the shell lines that stand for it. */
  public record Step(List<String> lines, Run run) {}

  /** What one audit showed: the fault, or else why its place was not reached, if it was not. */
  private record Attempt(Optional<Replay> replay, Optional<String> obstacle) {}

  /**
   * Empty if the fault's place was reached and the fault is gone. The quickest way to see it is
   * tried first.
   *
   * @throws InputException if the id names no command of the tool, or its place was not reached
   */
  public static Optional<Replay> of(String id, Check check, Target target, Probing probes) {
    String command = id.substring(id.indexOf(':') + 1, id.lastIndexOf(':'));
    Attempt alone =
        attempt(
            probes.narrowedTo(command.isEmpty() ? List.of() : List.of(command)),
            id,
            command,
            check,
            target);
    if (alone.replay().isPresent()) {
      return alone.replay();
    }
    Attempt whole =
        command.isEmpty()
            ? alone
            : attempt(probes.narrowedTo(List.of()), id, command, check, target);
    if (whole.replay().isEmpty() && whole.obstacle().isPresent()) {
      throw notReached(whole.obstacle().get());
    }
    return whole.replay();
  }

  private static Attempt attempt(
      Probing probes, String id, String command, Check check, Target target) {
    try (Evidence quick = probes.open(Evidence.withoutRunning(target, false))) {
      Reach reach = new Reach(Set.of(command));
      Evidence evidence = probes.exploring(quick).orElse(quick).noting(reach);
      Audit.requireKnown(probes.scope().subcommands(), evidence);
      Outcome outcome = check.judge(evidence);
      Behavior tool = evidence.behavior();
      Optional<Replay> replay =
          outcome instanceof Outcome.Missed miss ? among(miss, id, check, tool) : Optional.empty();
      boolean restsOnCalls = !id.endsWith(":" + Fault.NOT_OFFERED);
      Optional<List<String>> reached =
          reach.commands(evidence.explored()).filter(paths -> restsOnCalls);
      if (evidence.ranOutOfTime()) {
        return new Attempt(replay, Optional.of("the time ran out; raise --timeout"));
      }
      if (reached.isPresent()) {
        return new Attempt(replay, obstacle(command, reached.get(), evidence.explored(), tool));
      }
      return new Attempt(
          replay,
          outcome instanceof Outcome.Unverified open
              ? Optional.of(open.reason())
              : Optional.empty());
    } catch (MissingEvidence e) {
      throw notReached(String.valueOf(e.getMessage()));
    }
  }

  private static Optional<String> obstacle(
      String command, List<String> reached, Exploration explored, Behavior tool) {
    Optional<CommandOutcome> outcome =
        new Outcomes(tool, explored)
            .all().stream().filter(each -> each.command().equals(command)).findFirst();
    boolean lacksAStep =
        explored.obstacles().keySet().stream().anyMatch(each -> each.words().equals(command));
    if (!lacksAStep
        && outcome.filter(CommandOutcome::wasHindered).isEmpty()
        && (command.isEmpty() || reached.contains(command))) {
      return Optional.empty();
    }
    return Optional.of(
        outcome
            .map(CommandOutcome::seen)
            .orElse(
                "the command was not called"
                    + (tool.sandboxed() ? "" : "; " + Behavior.NEEDS_SANDBOX)));
  }

  private static Optional<Replay> among(
      Outcome.Missed miss, String id, Check check, Behavior tool) {
    return miss.allFaults().stream()
        .filter(
            fault ->
                Finding.id(check.rule().id(), Printable.line(fault.commandIn(tool)), fault.kind())
                    .equals(id))
        .findFirst()
        .map(
            fault ->
                new Replay(
                    fault.seen(),
                    Objects.requireNonNullElse(fault.fix(), check.rule().fix()),
                    steps(fault.run(), tool)));
  }

  private static InputException notReached(String cause) {
    return new InputException(
        InputException.Kind.TARGET,
        "the finding could not be tried, so it is not known to be mended: " + cause,
        "Mend that first, and give the target and the config of the audit that reported it.");
  }

  private static List<Step> steps(@Nullable Run last, Behavior tool) {
    Set<String> written = new HashSet<>();
    return last == null
        ? List.of()
        : Stream.concat(tool.calls().before(last.probe()).stream(), Stream.of(last))
            .map(run -> new Step(Steps.of(run, written), run))
            .toList();
  }
}
