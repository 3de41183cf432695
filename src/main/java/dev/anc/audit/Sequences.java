package dev.anc.audit;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Exploration;
import dev.anc.evidence.Intent;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.PreparedStep;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import dev.anc.probe.Backend;
import dev.anc.probe.Probe;
import dev.anc.probe.Surroundings;
import dev.anc.target.Scenario;
import dev.anc.text.Content;
import dev.anc.text.Spelling;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The calls that exploring made work, as scenarios with their set-up steps. */
public record Sequences(Behavior tool) {
  private static final int MAX_OF_A_KIND = 5;
  private static final int MAX_WRITTEN = 4000;

  /** Each was seen to end as its kind says, when it was run as the scenario that it is. */
  public List<Scenario> scenarios() {
    Exploration explored = tool.explored();
    Predicate<Call> isPlain =
        call ->
            !Intent.runsAProgram(call.command())
                && !Intent.isInteractive(call.command())
                && !call.trial().isDocumentation()
                && Symptoms.question(call.run()).isEmpty();
    return Stream.of(
            checked(
                Scenario.Kind.READ,
                explored
                    .working()
                    .filter(isPlain)
                    .filter(Call::isRead)
                    .sorted(
                        Comparator.comparing(
                            call -> !CommandRole.READ.isPlayedBy(call.command())))),
            checked(
                Scenario.Kind.WRITE,
                explored
                    .working()
                    .filter(isPlain)
                    .filter(
                        call -> !call.isRead() && CommandRole.WRITE.isPlayedBy(call.command()))),
            checked(
                    Scenario.Kind.ERROR,
                    explored
                        .conclusive()
                        .filter(isPlain)
                        .filter(
                            call ->
                                call.aim() == Call.Aim.MISSING_INPUT
                                    && call.run().failed()
                                    && !call.run().diagnosis().isBadUsage()))
                .limit(1),
            checked(
                Scenario.Kind.LONG_RUNNING,
                explored
                    .furthest()
                    .filter(
                        call -> call.run().stopped() && Intent.goesOn(call.command(), call.run()))))
        .flatMap(each -> each)
        .toList();
  }

  /**
   * A call may have an id in it that the tool makes anew each time, and then does not work again.
   */
  private Stream<Scenario> checked(Scenario.Kind kind, Stream<Call> calls) {
    return calls
        .map(call -> scenario(kind, call))
        .filter(this::endsAsDeclared)
        .limit(MAX_OF_A_KIND)
        .toList()
        .stream();
  }

  private boolean endsAsDeclared(Scenario scenario) {
    try {
      Run run = tool.trials().runAnew(scenario);
      return switch (scenario.kind()) {
        case ERROR -> run.failed();
        case LONG_RUNNING -> run.stopped();
        default -> run.succeeded();
      };
    } catch (MissingEvidence cutOff) {
      return false;
    }
  }

  /** A long or binary file gives way to a made-up one, with which the scenario may not work. */
  private static Scenario.SetUp setUp(Map<String, Content> files, List<Probe> steps) {
    Map<String, String> written = new TreeMap<>();
    files.forEach(
        (path, content) -> {
          if (!content.isBinary() && content.data().length() <= MAX_WRITTEN) {
            written.put(path, content.data());
          }
        });
    boolean startsWithGit =
        steps.stream()
            .limit(1)
            .flatMap(step -> PreparedStep.of(step).stream())
            .anyMatch(PreparedStep.GIT_REPOSITORY::equals);
    return new Scenario.SetUp(
        written,
        files.keySet().stream().filter(path -> !written.containsKey(path)).toList(),
        startsWithGit,
        steps.stream().skip(startsWithGit ? 1 : 0).map(Sequences::step).toList());
  }

  private static Scenario.Step step(Probe probe) {
    return PreparedStep.of(probe)
        .<Scenario.Step>map(prepared -> new Scenario.Step.Prepared(Spelling.kebab(prepared)))
        .orElse(new Scenario.Step.OfTheTool(probe.args(), probe.has(Surroundings.Trait.ANSWERED)));
  }

  private Scenario scenario(Scenario.Kind kind, Call call) {
    List<Probe> steps = tool.calls().before(call.probe()).stream().map(Run::probe).toList();
    Map<String, Content> files = new TreeMap<>();
    Map<String, String> env = new TreeMap<>();
    for (Probe probe : Stream.concat(steps.stream(), Stream.of(call.probe())).toList()) {
      probe.surroundings().files().forEach(files::putIfAbsent);
      env.putAll(probe.env());
    }
    Scenario.SetUp setUp = setUp(files, steps);
    Backend server = call.probe().backend();
    String name =
        (call.command().isRoot() ? "main use" : call.command().words())
            + (kind == Scenario.Kind.ERROR ? " of something missing" : "");
    return new Scenario(
        name,
        kind,
        call.probe().args(),
        null,
        call.probe().input().isEmpty() ? null : call.probe().input(),
        env,
        server == null ? null : server.name(),
        null,
        List.of(),
        null,
        server != null,
        setUp);
  }
}
