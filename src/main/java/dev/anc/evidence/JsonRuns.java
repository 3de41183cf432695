package dev.anc.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.diagnose.MadeUp;
import dev.anc.probe.Probe;
import dev.anc.target.Scenario;
import dev.anc.text.Futures;
import dev.anc.text.Internal;
import dev.anc.text.Json;
import dev.anc.text.Lazy;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tool in JSON mode: its read-only calls and its failures. */
public final class JsonRuns {
  private static final Pattern JSON_BY_DEFAULT =
      Words.prose(
          "\\b(?:outputs?|results?|responses?|prints?|emits?|writes?|returns?)\\b[^.]{0,40}\\b(?:as|is|are|in) (?:always |structured )?JSON\\b"
              + "|\\b(?:outputs|prints|emits|returns) JSON\\b|\\bJSON (?:on|to) (?:stdout|standard output)");

  private final Prober prober;
  private final Trials trials;
  private final Supplier<CommandTree> commands;
  private final Lazy<Optional<JsonSwitch>> offered;
  private final Lazy<List<JsonRun>> reads = new Lazy<>(this::runReads);

  JsonRuns(Prober prober, Trials trials, Supplier<CommandTree> commands) {
    this.prober = prober;
    this.trials = trials;
    this.commands = commands;
    this.offered = new Lazy<>(() -> JsonSwitch.anywhere(commands.get()));
  }

  /** The read-only calls made with a JSON switch, and those that print JSON with none. */
  public List<JsonRun> reads() {
    return reads.get();
  }

  /** Those that succeeded with objects or arrays. */
  public List<JsonRun> goodReads() {
    return reads().stream().filter(read -> read.run().succeeded() && read.isStructured()).toList();
  }

  /** The best JSON switch on any page. */
  public Optional<JsonSwitch> offered() {
    return offered.get();
  }

  /** Whether the description says that JSON is what the tool prints. */
  public boolean isSaidToBeDefault() {
    CommandTree tree = commands.get();
    Stream<String> prose =
        tree.root().page().text().lines().takeWhile(line -> !line.strip().startsWith("-"));
    return Stream.concat(
            Stream.of(prose.collect(Collectors.joining(" "))),
            tree.subcommands().map(Command::summary))
        .anyMatch(JSON_BY_DEFAULT.asPredicate());
  }

  /** Whether the tool has JSON output, seen or plainly offered. */
  public boolean exists() {
    return offered().filter(JsonSwitch::certain).isPresent() || !goodReads().isEmpty();
  }

  /** Bad usage and the error scenarios in JSON mode, as far as they did fail. */
  public List<Run> failures() {
    List<Run> runs = new ArrayList<>();
    Optional<Probe> jsonMode =
        goodReads().stream().findFirst().map(read -> read.run().probe()).or(this::safeJsonMode);
    jsonMode.ifPresent(probe -> runs.add(prober.run(probe.plus(MadeUp.OPTION))));
    for (Trial trial : trials.declared(Scenario.Kind.ERROR)) {
      Optional<JsonSwitch> toJson = usable(trial.command());
      if (toJson.isPresent() || isDefault()) {
        runs.add(inJsonMode(trial, toJson));
      }
    }
    return runs.stream().filter(Run::failed).toList();
  }

  /** The JSON objects and arrays in a stream: all of it, or those of its lines that are one. */
  public static List<JsonNode> valuesIn(String stream) {
    return Json.parse(stream)
        .map(Stream::of)
        .orElseGet(
            () ->
                stream
                    .lines()
                    .filter(line -> line.startsWith("{"))
                    .limit(1000)
                    .flatMap(line -> Json.parse(line).stream()))
        .filter(JsonNode::isContainerNode)
        .toList();
  }

  /** Runs a trial with the JSON switch of its command, if it has one and lacks it. */
  public Run inJsonMode(Trial trial) {
    return inJsonMode(trial, usable(trial.command()));
  }

  private Run inJsonMode(Trial trial, Optional<JsonSwitch> toJson) {
    return toJson
        .filter(found -> !found.isIn(trial.probe().args()))
        .map(found -> trials.runWith(trial, found.offer(), found.args()))
        .orElseGet(() -> prober.run(trial.probe()));
  }

  private boolean isDefault() {
    return goodReads().stream().anyMatch(read -> usable(read.trial().command()).isEmpty());
  }

  /** With no read-only call to add a bad option to: the tool itself, or a read-only command. */
  private Optional<Probe> safeJsonMode() {
    return commands
        .get()
        .all()
        .filter(
            command ->
                command.isRoot()
                    || (prober.sandboxed()
                        && CommandRole.soundsReadOnly(command.name())
                        && !CommandRole.soundsDestructive(command.path())))
        .flatMap(
            command ->
                usable(command).map(found -> Probe.of(command.path()).plus(found.args())).stream())
        .findFirst();
  }

  /** The switch of a command, if it surely selects JSON and anc knows how to give it. */
  @Internal
  public static Optional<JsonSwitch> usable(Command command) {
    return JsonSwitch.of(command).filter(found -> found.certain() && !found.args().isEmpty());
  }

  private List<JsonRun> runReads() {
    return Futures.each(trials.goodReads(), this::asJson).stream()
        .flatMap(Optional::stream)
        .toList();
  }

  /** The read in JSON mode; empty if its command has none. */
  @Internal
  public Optional<JsonRun> asJson(TrialRun read) {
    Trial trial = read.trial();
    JsonRun plain = JsonRun.of(trial, read.run());
    Optional<JsonSwitch> toJson =
        JsonSwitch.of(trial.command()).filter(found -> !found.args().isEmpty());
    if (toJson.isEmpty()) {
      return Optional.of(plain).filter(JsonRun::isStructured);
    }
    if (toJson.get().isIn(trial.probe().args())) {
      // The scenario may have chosen another format with the same option.
      boolean asksForJson =
          toJson.get().args().size() == 1 && trial.probe().args().containsAll(toJson.get().args());
      return Optional.of(plain)
          .filter(
              run ->
                  asksForJson
                      || run.isStructured()
                      || String.join(" ", trial.probe().args()).contains("json"));
    }
    JsonRun switched = JsonRun.of(trial, inJsonMode(trial, toJson));
    boolean counts =
        toJson.get().certain()
            ? trial.isDeclared() || switched.run().succeeded()
            : switched.isStructured();
    return counts ? Optional.of(switched) : Optional.empty();
  }
}
