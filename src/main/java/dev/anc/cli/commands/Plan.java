package dev.anc.cli.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.check.Check;
import dev.anc.check.Layer;
import dev.anc.cli.options.ProbeOptions;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Quote;
import dev.anc.target.Config;
import dev.anc.target.Executable;
import dev.anc.target.Scenario;
import dev.anc.target.Target;
import dev.anc.text.Json;
import dev.anc.text.Printable;
import dev.anc.text.ShellWords;
import dev.anc.text.Spelling;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code check --dry-run} says would be run and written. */
record Plan(
    Target target,
    List<Check> checks,
    ProbeOptions.Level isolation,
    Config.Explore scope,
    List<Path> files) {
  private static final List<String> ALWAYS =
      List.of("--help", "--version", Behavior.MADE_UP_OPTION, "", "SUBCOMMAND --help");
  private static final List<String> IN_THE_SANDBOX =
      List.of(Behavior.MADE_UP_COMMAND, "OPTION_THAT_LISTS_SUBCOMMANDS", "READ_ONLY_SUBCOMMAND");

  ObjectNode json() {
    ObjectNode json =
        Json.object()
            .put("dry_run", true)
            .put("tool", target.name())
            .put("isolation", Spelling.kebab(isolation));
    ObjectNode impact = json.putObject("impact").put("checks", checks.size());
    commands().forEach(impact.putArray("runs")::add);
    files.stream().map(Path::toString).forEach(impact.putArray("writes")::add);
    hostScenarios().forEach(impact.putArray("host_network")::add);
    return json;
  }

  String text() {
    List<String> commands = commands();
    return "Would judge "
        + target.name()
        + " by up to "
        + Quote.count(checks.size(), "check")
        + ".\n"
        + (commands.isEmpty()
            ? "Would run nothing.\n"
            : "Would run these, each in several surroundings, with "
                + Spelling.kebab(isolation)
                + " isolation:\n"
                + lines(commands.stream()))
        + (hostScenarios().isEmpty()
            ? ""
            : "These scenarios would have the host's network; `network = \"private\"` takes it from them:\n"
                + lines(hostScenarios().stream()))
        + (isolation == ProbeOptions.Level.SCRATCH && !commands.isEmpty()
            ? "At this level the tool would always have the host's network.\n"
            : "")
        + (files.isEmpty()
            ? "Would write no file.\n"
            : "Would write:\n" + lines(files.stream().map(Path::toString)));
  }

  /** Subcommands are not known before the help has been read, so capitals stand for them. */
  private List<String> commands() {
    Executable executable = target.executable();
    if (executable == null
        || checks.stream().noneMatch(check -> check.layer() == Layer.BEHAVIORAL)) {
      return List.of();
    }
    Stream<String> chosen =
        isolation == ProbeOptions.Level.SCRATCH
            ? Stream.empty()
            : Stream.concat(IN_THE_SANDBOX.stream(), explored());
    Stream<String> declared =
        target.config().scenarios().stream().map(scenario -> ShellWords.join(scenario.args()));
    return Stream.of(ALWAYS.stream(), chosen, declared)
        .flatMap(args -> args)
        .map(args -> (ShellWords.join(executable.typed()) + " " + args).strip())
        .toList();
  }

  private Stream<String> explored() {
    if (!scope.enabled()) {
      return Stream.empty();
    }
    String except =
        scope.exclude().isEmpty() ? "" : ", except " + String.join(", ", scope.exclude());
    return (scope.subcommands().isEmpty()
            ? Stream.of("EVERY_SUBCOMMAND")
            : Stream.concat(Stream.of("SET_UP_SUBCOMMAND"), scope.subcommands().stream()))
        .map(
            command ->
                command + " MADE_UP_VALUES  # only in the sandbox, writes included" + except);
  }

  private List<String> hostScenarios() {
    return commands().isEmpty()
        ? List.of()
        : target.config().scenarios().stream()
            .filter(scenario -> scenario.sharesNetwork() || isolation == ProbeOptions.Level.SCRATCH)
            .map(Scenario::name)
            .toList();
  }

  private static String lines(Stream<String> items) {
    return items.map(item -> "  - " + Printable.line(item) + "\n").collect(Collectors.joining());
  }
}
