package dev.anc.check.subprocess;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Run;
import dev.anc.evidence.Trial;
import dev.anc.evidence.TrialRun;
import dev.anc.probe.Backend;
import dev.anc.probe.Probe;
import dev.anc.target.Scenario;
import dev.anc.text.Json;
import dev.anc.text.Printable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The runs that the checks of the subprocess contract share. */
record Contract(Behavior tool) {
  private static final int MAX_COMMANDS = 30;

  /** The one JSON object that is all of a run's stderr. */
  static Optional<JsonNode> errorOf(Run run) {
    return Json.parse(run.err()).filter(JsonNode::isObject);
  }

  static String typeOf(Run run) {
    return errorOf(run).map(error -> error.path("error").path("type").asText()).orElse("");
  }

  static boolean isUsageError(Run run) {
    return run.failed() && typeOf(run).equals("usage");
  }

  /** Why a run is no usage error, as words that follow its command. */
  static String notAUsageError(Run run) {
    return "is no usage error: it "
        + (typeOf(run).isEmpty()
            ? run.outcome()
            : "fails with the type `" + Printable.cut(typeOf(run), 40) + "`");
  }

  /**
   * The commands that may be given bad usage: groups, declared ones, and in the sandbox all but
   * writes.
   */
  List<Command> safeCommands() {
    Set<Command> declared =
        tool.trials().declared(Scenario.Kind.values()).stream()
            .map(Trial::command)
            .collect(Collectors.toSet());
    return tool.commands()
        .subcommands()
        .filter(
            command ->
                declared.contains(command)
                    || (!CommandRole.WRITE.isPlayedBy(command)
                        && !CommandRole.soundsDestructive(command.path())
                        && (tool.sandboxed() || !command.isLeaf())))
        .limit(MAX_COMMANDS)
        .toList();
  }

  /** A call of the command with no arguments, and the variables of its scenario if it has one. */
  Probe bare(Command command) {
    return tool.trials().declared(Scenario.Kind.READ, Scenario.Kind.WRITE).stream()
        .filter(trial -> trial.command().equals(command))
        .findFirst()
        .map(trial -> trial.probe().withArgs(command.path()).withStdin(Probe.Stdin.NULL))
        .orElseGet(() -> Probe.of(command.path()));
  }

  /** A made-up option at every depth, and a made-up command where that word cannot be data. */
  List<Run> badUsage() {
    List<Run> deeper =
        tool.runAll(
            safeCommands().stream().map(command -> bare(command).plus(Behavior.MADE_UP_OPTION)));

    return Stream.of(
            Stream.of(tool.badOption()), deeper.stream(), tool.badCommandAsUsage().stream())
        .flatMap(runs -> runs)
        .toList();
  }

  List<Run> errorScenarios() {
    return tool.trials().runs(Scenario.Kind.ERROR).stream()
        .map(TrialRun::run)
        .filter(Run::failed)
        .toList();
  }

  /** The type that a failure must have, where the experiment decides it. */
  static Optional<String> expectedType(Run run) {
    Backend backend = run.probe().backend();
    if (run.probe().args().stream().anyMatch(arg -> arg.contains(Behavior.MADE_UP))) {
      return Optional.of("usage");
    }
    if (backend instanceof Backend.Closed) {
      return Set.of("usage", "config").contains(typeOf(run))
          ? Optional.empty()
          : Optional.of("network");
    }
    if (run.seen().requests().isEmpty()) {
      return Optional.empty();
    }
    return backend instanceof Backend.Answers answers
        ? Optional.of("api").filter(type -> answers.status() >= 400)
        : Optional.of("timeout");
  }
}
