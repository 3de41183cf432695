package dev.anc.audit;

import dev.anc.check.Steps;
import dev.anc.diagnose.Need;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.Offer;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import dev.anc.help.HelpOption;
import dev.anc.probe.Backend;
import dev.anc.scorecard.ToolInterface;
import dev.anc.target.Scenario;
import dev.anc.text.Futures;
import dev.anc.text.Printable;
import dev.anc.text.Tokens;
import dev.anc.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes down a tool's interface from its help and from the calls that were made. */
final class Recorder {
  private static final int MAX_OPTIONS = 500;

  /** With one of these in the error, an option is required only sometimes. */
  private static final Set<String> CONDITIONS = Words.set("or either when if unless with");

  private final Behavior tool;
  private final ToolInterface baseline;
  private final Map<Command, List<Call>> calls;

  /** What differs from the {@code baseline} is confirmed by more runs. */
  Recorder(Behavior tool, ToolInterface baseline) {
    this.tool = tool;
    this.baseline = baseline;
    this.calls =
        Stream.of(
                tool.explored().working(),
                tool.calls().declared(Scenario.Kind.READ, Scenario.Kind.WRITE),
                tool.calls().reads(),
                tool.explored().calls().stream())
            .flatMap(each -> each)
            .collect(Collectors.groupingBy(Call::command));
  }

  ToolInterface record() {
    CommandTree tree = tool.commands();
    return new ToolInterface(
        Futures.each(
            Stream.concat(Stream.of(tree.root()), tree.subcommands()).toList(), this::entry));
  }

  private ToolInterface.Entry entry(Command command) {
    List<Call> own = calls.getOrDefault(command, List.of());
    Optional<Call> working =
        own.stream()
            .filter(
                call ->
                    call.completed()
                        && call.aim() != Call.Aim.MISSING_INPUT
                        && call.aim() != Call.Aim.FAILING_SERVER)
            .findFirst();
    return new ToolInterface.Entry(
        Printable.line(command.words()),
        texts(command.listing().aliases()),
        command.hasPage(),
        command
            .ownOffers()
            .limit(MAX_OPTIONS)
            .map(Offer::option)
            .map(
                option ->
                    new ToolInterface.Option(
                        texts(option.names()),
                        option.arity() == HelpOption.Arity.REQUIRED,
                        option.required() || isDemanded(option, own),
                        texts(choices(option, command))))
            .toList(),
        command.operands().stream()
            .map(
                operand ->
                    new ToolInterface.Operand(
                        Printable.line(operand.name()),
                        operand.required(),
                        texts(operand.choices())))
            .toList(),
        List.of(),
        exitCodes(command, working.isPresent() ? own : List.of()),
        working
            .map(
                call ->
                    new Shapes(tool)
                        .of(call, known(command).map(ToolInterface.Entry::json).orElse(Map.of())))
            .orElse(Map.of()),
        texts(
            working
                .filter(call -> call.worked() || !tool.explored().calls().contains(call))
                .map(call -> Steps.leadingTo(call.run(), tool))
                .orElse(List.of())),
        tool.explored().recipes().get(command));
  }

  private Optional<ToolInterface.Entry> known(Command command) {
    return baseline.entry(Printable.line(command.words()));
  }

  /** A code that is not the baseline's must come twice. */
  private boolean isSteady(Command command, String kind, Run run) {
    try {
      return known(command)
              .map(entry -> entry.exitCodes().get(kind))
              .filter(code -> code != run.exitCode())
              .isEmpty()
          || tool.run(run.probe().again()).exitCode() == run.exitCode();
    } catch (MissingEvidence cutOff) {
      return false;
    }
  }

  private static List<String> texts(List<String> words) {
    return words.stream().map(word -> Printable.line(Tokens.masked(word))).toList();
  }

  /** A set of choices that has shrunk to one looks like a placeholder, but for its braces. */
  private static List<String> choices(HelpOption option, Command command) {
    boolean isLastChoice =
        option.choices().isEmpty()
            && option.valueName().matches("[a-z][\\w.-]*")
            && command.page().text().contains(option.name() + " {" + option.valueName() + "}");
    return isLastChoice ? List.of(option.valueName()) : option.choices();
  }

  /** Many parsers say only in their error that an option is required. */
  private static boolean isDemanded(HelpOption option, List<Call> own) {
    return own.stream()
        .filter(
            call ->
                call.aim() == Call.Aim.WORK
                    && Collections.disjoint(call.probe().args(), option.names()))
        .map(Call::diagnosis)
        .filter(each -> each.isBadUsage() && Collections.disjoint(each.ownWords(), CONDITIONS))
        .flatMap(each -> each.needs(Need.MissingOption.class))
        .anyMatch(need -> !need.names().isEmpty() && option.names().containsAll(need.names()));
  }

  /** The code of a crash is an accident, and nothing that a caller can rely on. */
  private Map<String, Integer> exitCodes(Command command, List<Call> own) {
    Map<String, Run> failures = new TreeMap<>();
    if (command.isRoot()) {
      failures.put("bad-option", tool.badOption());
      tool.badCommandAsUsage().ifPresent(run -> failures.put("unknown-command", run));
    }
    own.stream()
        .filter(
            call ->
                call.isConclusive()
                    && (call.aim() == Call.Aim.MISSING_INPUT
                        || call.aim() == Call.Aim.FAILING_SERVER))
        .forEach(call -> failures.putIfAbsent(failure(call), call.run()));
    Map<String, Integer> codes = new TreeMap<>();
    failures.forEach(
        (kind, run) -> {
          if (!run.stopped() && Symptoms.crash(run).isEmpty() && isSteady(command, kind, run)) {
            codes.put(kind, run.exitCode());
          }
        });
    return codes;
  }

  private static String failure(Call call) {
    Backend server = call.probe().backend();
    return call.aim() == Call.Aim.MISSING_INPUT
        ? "missing-input"
        : server == null ? "no-network" : "status-" + server.name();
  }
}
