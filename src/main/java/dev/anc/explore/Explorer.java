package dev.anc.explore;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.diagnose.Need;
import dev.anc.diagnose.RunKind;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Exploration;
import dev.anc.evidence.Proof;
import dev.anc.probe.FileChange;
import dev.anc.probe.Probe;
import dev.anc.target.Scenario;
import dev.anc.text.Futures;
import dev.anc.text.Lazy;
import dev.anc.text.Spread;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Calls every command of a tool. Each gets one call on an empty state before any gets a second; the
 * {@link Waves} make the rest.
 */
public final class Explorer implements Exploration.Source {
  /** The first wave leaves the rest of the run's time to the quick audit. */
  private static final double TIME_SHARE_OF_FIRST_CALLS = 0.7;

  /** So many calls that did without the network are asked what they wanted of it. */
  private static final int MAX_WITNESSES = 4;

  /** Hears how many commands have been called, and how many there are. */
  @FunctionalInterface
  public interface Listener {
    void called(int count, int total);
  }

  private final Behavior tool;
  private final Listener listener;
  private final Map<String, JsonNode> saved;
  private final Values values;
  private final Caller caller;
  private final Lazy<List<Command>> callable = new Lazy<>(this::findCallable);
  private final Lazy<List<Solution>> firstCalls = new Lazy<>(this::callEachOnce);

  public Explorer(Behavior tool, Listener listener) {
    this(tool, listener, Map.of());
  }

  /** With the recipes of a baseline, by the paths of their commands. */
  public Explorer(Behavior tool, Listener listener, Map<String, JsonNode> saved) {
    this.saved = saved;
    this.tool = tool;
    this.listener = listener;
    this.caller = new Caller(tool);
    this.values = new Values(tool);
  }

  @Override
  public void begin() {
    firstCalls.get();
  }

  @Override
  public Exploration finish() {
    List<Command> judged = judged();
    // Asked for later, these might find no time left, and all that the waves found would be lost.
    List<Call> given = given();
    Controls controls =
        new Controls(
            tool,
            new SharedHabits(tool.help(), firstCalls.get().stream().map(Solution::best).toList()));
    List<Solution> first =
        Futures.each(
            firstCalls.get(),
            each -> new Solution(each.draft(), controls.assessed(each.draft(), each.best())));
    Waves waves = new Waves(callable.get(), values, caller, controls);
    if (caller.stopped().size() + first.size() >= judged.size()) {
      waves.run(
          judged,
          first.stream().map(Solution::best).toList(),
          new SavedCalls(tool, caller, controls, saved));
    }
    Map<Command, Solution> furthest = new LinkedHashMap<>();
    Stream.concat(first.stream(), waves.solutions())
        .forEach(each -> furthest.merge(each.draft().command(), each, Explorer::standing));
    // A complaint or a file may also be shared only once the commands have been set up.
    SharedHabits habits =
        new SharedHabits(tool.help(), furthest.values().stream().map(Solution::best).toList());
    Map<Command, Call> best = new HashMap<>();
    Controls wiser = new Controls(tool, habits);
    Futures.each(List.copyOf(furthest.values()), wiser::reassessed)
        .forEach(call -> best.put(call.command(), call));
    Map<Command, String> stopped = new LinkedHashMap<>();
    judged.forEach(
        command ->
            Optional.ofNullable(caller.stopped().get(command))
                .ifPresent(cause -> stopped.put(command, cause)));
    Map<Command, Call> attended = new HashMap<>();
    waves.attended().forEach(call -> attended.putIfAbsent(call.command(), call));

    Map<Command, Call> outcomes = new HashMap<>(best);
    outcomes.putAll(attended);
    // A traced run tells more than the same one that was made before it.
    Map<Probe, Call> calls = new LinkedHashMap<>();
    Stream.concat(first.stream().map(Solution::best), waves.calls())
        .filter(call -> judged.contains(call.command()))
        .forEach(call -> calls.merge(call.probe(), habits.marked(call), Explorer::moreTelling));
    best.values()
        .forEach(
            call ->
                calls.computeIfPresent(call.probe(), (probe, old) -> old.worked() ? call : old));
    return new Exploration(
        judged,
        tool.commands()
            .subcommands()
            .filter(
                group -> !group.isLeaf() && tool.scope().allows(group.path()) && tool.judges(group))
            .toList(),
        given,
        List.copyOf(calls.values()),
        best,
        attended,
        stopped,
        new Obstacles(callable.get(), outcomes, caller.stopped()).of(judged),
        recipes(furthest, best));
  }

  private Map<Command, JsonNode> recipes(Map<Command, Solution> furthest, Map<Command, Call> best) {
    Map<Command, JsonNode> recipes = new HashMap<>();
    furthest.forEach(
        (command, solution) ->
            Optional.ofNullable(best.get(command))
                .filter(Call::worked)
                .flatMap(call -> Recipe.of(tool, solution.draft()))
                .ifPresent(recipe -> recipes.put(command, recipe)));
    return recipes;
  }

  private List<Call> given() {
    return Stream.concat(
            Stream.of(tool.help(), tool.version(), tool.bare()).map(tool.calls()::of),
            tool.calls().declared(Scenario.Kind.READ, Scenario.Kind.WRITE, Scenario.Kind.ERROR))
        .toList();
  }

  /** An answer that came from nothing, and is gone once the tool is set up, was about that lack. */
  private static Solution standing(Solution first, Solution later) {
    return first.best().proof() == Proof.OWN_ANSWER && later.best().completed()
        ? later
        : first.or(later);
  }

  private static Call moreTelling(Call earlier, Call later) {
    return later.aim() == earlier.aim() ? later : earlier;
  }

  private List<Command> findCallable() {
    CommandTree tree = tool.commands();
    Stream<Command> root =
        Stream.of(tree.root())
            .filter(
                top -> !tree.hasSubcommands() || (top.takesFreeOperand() && !rejectsOtherWords()))
            .filter(
                top -> top.children().stream().allMatch(each -> each.leadingOperands().isEmpty()));
    return Stream.concat(root, tree.subcommands().filter(Command::isLeaf))
        .filter(command -> tool.scope().allows(command.path()))
        .filter(command -> tool.scope().selects(command.path()) || !command.attempts().isEmpty())
        .toList();
  }

  private boolean rejectsOtherWords() {
    return tool.badCommand()
        .filter(run -> run.diagnosis().has(Need.UnknownCommand.class))
        .isPresent();
  }

  private List<Command> judged() {
    return callable.get().stream().filter(command -> tool.scope().selects(command.path())).toList();
  }

  private List<Solution> callEachOnce() {
    List<Command> commands = judged();
    AtomicInteger called = new AtomicInteger();
    Function<Command, Optional<Solution>> once =
        command -> {
          if (!tool.isWithin(TIME_SHARE_OF_FIRST_CALLS)) {
            return Optional.empty();
          }
          Draft draft = values.draft(command, Context.EMPTY);
          Optional<Call> made = caller.call(draft, Call.Aim.WORK);
          listener.called(called.incrementAndGet(), commands.size());
          return made.map(call -> new Solution(draft, call));
        };
    List<Solution> made = Futures.each(commands, once).stream().flatMap(Optional::stream).toList();
    tool.learnSideRequests(
        Spread.of(
            made.stream()
                .map(Solution::best)
                .filter(Explorer::didWithoutTheNetwork)
                .map(Call::run)
                .toList(),
            MAX_WITNESSES));
    return made;
  }

  private static boolean didWithoutTheNetwork(Call call) {
    boolean showsWork =
        CommandRole.READ.isPlayedBy(call.command())
            || Effects.lasting(call.run()).stream()
                .anyMatch(change -> change.area() == FileChange.Area.WORK);
    return call.run().seen().traces().triedNetwork()
        && (call.diagnosis().isBadUsage()
            || (call.diagnosis().kind() == RunKind.CLEAN && showsWork));
  }
}
