package dev.anc.audit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.JsonRun;
import dev.anc.evidence.JsonShape;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.Run;
import dev.anc.probe.Probe;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The shape of a command's JSON, from several runs, so that keys which are data and fields that
 * come and go are known as such.
 */
record Shapes(Behavior tool) {
  /** A field that is there every other time is then missed once in a thousand. */
  private static final int RUNS_TO_CONFIRM = 10;

  /** Where it differs from the {@code known} one, more runs must agree. */
  Map<String, Set<String>> of(Call call, Map<String, Set<String>> known) {
    try {
      Run run =
          call.isMadeUp() || call.isRead() ? tool.json().inJsonMode(call.trial()) : call.run();
      if (values(call, run).isEmpty()) {
        return Map.of();
      }
      List<Run> runs = new ArrayList<>(List.of(run, anew(run.probe())));
      Map<String, Set<String>> shape = of(call, runs);
      for (Probe next = run.probe().again();
          runs.size() < RUNS_TO_CONFIRM && !covers(shape, known);
          shape = of(call, runs)) {
        next = next.again();
        runs.add(tool.run(next));
      }
      return shape;
    } catch (MissingEvidence cutOff) {
      return Map.of();
    }
  }

  private static boolean covers(Map<String, Set<String>> shape, Map<String, Set<String>> known) {
    return known.entrySet().stream()
        .allMatch(
            each ->
                each.getValue().contains(JsonShape.ABSENT)
                    || !Collections.disjoint(
                        shape.getOrDefault(each.getKey(), Set.of()), each.getValue()));
  }

  /** With its steps made again, so that it finds other ids; or else in the same state. */
  private Run anew(Probe probe) {
    List<Run> steps =
        tool.calls().before(probe).stream()
            .map(
                step ->
                    new Run(step.executable(), step.probe().again(), step.seen(), step.diagnosis()))
            .toList();
    return tool.calls()
        .after(steps, probe.again())
        .map(tool::run)
        .filter(Run::succeeded)
        .orElseGet(() -> tool.run(probe.again()));
  }

  private Map<String, Set<String>> of(Call call, List<Run> runs) {
    Set<String> given =
        Stream.concat(tool.calls().before(call.probe()).stream(), Stream.of(runs.get(0)))
            .flatMap(
                step ->
                    step.probe().args().stream()
                        .filter(arg -> !tool.calls().commandOf(step).path().contains(arg)))
            .collect(Collectors.toSet());
    return JsonShape.of(
        runs.stream().flatMap(run -> values(call, run).stream().limit(50)).toList(), given);
  }

  private static List<JsonNode> values(Call call, Run run) {
    JsonRun read = JsonRun.of(call.trial(), run);
    return run.succeeded() && read.isStructured() ? read.values() : List.of();
  }
}
