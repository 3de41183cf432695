package dev.anc.audit;

import dev.anc.check.Check;
import dev.anc.check.Finding;
import dev.anc.check.Outcome;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Evidence;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.Run;
import dev.anc.evidence.Steps;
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
 * One finding made again in the sandbox.
 *
 * @param steps each with what it printed
 */
public record Replay(String seen, String fix, List<Step> steps) {

  /** One run, and the shell lines that stand for it. */
  public record Step(List<String> lines, Run run) {}

  /** Empty if the tool does not have that fault. The quickest ways to see it are tried first. */
  public static Optional<Replay> of(String id, Check check, Target target, Probing probes) {
    String command = id.substring(id.indexOf(':') + 1, id.lastIndexOf(':'));
    Stream<List<String>> scopes =
        command.isEmpty() ? Stream.of(List.of()) : Stream.of(List.of(command), List.of());
    return scopes
        .flatMap(scope -> within(probes.narrowedTo(scope), id, check, target).stream())
        .findFirst();
  }

  private static Optional<Replay> within(Probing probes, String id, Check check, Target target) {
    try (Evidence quick = probes.open(Evidence.withoutRunning(target, false))) {
      Evidence evidence = probes.exploring(quick).orElse(quick);
      if (!(check.judge(evidence) instanceof Outcome.Missed miss)) {
        return Optional.empty();
      }
      Behavior tool = evidence.behavior();
      return miss.faults().stream()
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
    } catch (MissingEvidence e) {
      throw new InputException(
          InputException.Kind.TARGET,
          "the finding could not be tried: " + e.getMessage(),
          "Give the target and the config of the audit that reported it.");
    }
  }

  private static List<Step> steps(@Nullable Run last, Behavior tool) {
    Set<String> written = new HashSet<>();
    return last == null
        ? List.of()
        : Stream.concat(tool.before(last.probe()).stream(), Stream.of(last))
            .map(run -> new Step(Steps.of(run, written), run))
            .toList();
  }
}
