package dev.anc.explore;

import dev.anc.diagnose.Need;
import dev.anc.diagnose.RunKind;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.CommandTree;
import dev.anc.help.HelpOperand;
import dev.anc.help.HelpOption;
import dev.anc.text.Futures;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The state that each command is called in. All share a trunk with the set-up and the first
 * records. A resource that has no record there gets a branch of its own, on that of its parent.
 */
final class States {
  /** Steps are made one after another, and each lengthens the way to a finding. */
  private static final int MAX_SHARED_STEPS = 8;

  private static final int MAX_TRIED_FOR_THE_TRUNK = 24;
  private static final int MAX_STEPS_OF_A_RESOURCE = 2;

  private final List<Command> callable;
  private final Branch trunk;
  private final Map<Resource, Branch> branches = new LinkedHashMap<>();
  private final List<Branch> all = new ArrayList<>();

  States(List<Command> callable, Branch trunk) {
    this.callable = callable;
    this.trunk = trunk;
    all.add(trunk);
  }

  /** With those that led nowhere. */
  List<Branch> all() {
    return all;
  }

  /**
   * By a command with the name for it, else one that failures point to, else one that asks
   * questions at once.
   */
  void setUp(List<Call> firstCalls, CommandTree tree) {
    Stream<Command> suggested =
        firstCalls.stream()
            .flatMap(call -> call.diagnosis().needs(Need.SetUp.class))
            .map(need -> tree.commandOf(need.args()))
            .filter(
                command ->
                    callable.contains(command)
                        && !command.isRoot()
                        && !CommandRole.DESTRUCTIVE.isPlayedBy(command))
            .distinct()
            .limit(2);
    Stream<Command> asking =
        firstCalls.stream()
                .allMatch(
                    call -> call.diagnosis().kind() == RunKind.ASKED || !call.passedTheParser())
            ? firstCalls.stream()
                .filter(
                    call ->
                        call.passedTheParser()
                            && !CommandRole.DESTRUCTIVE.isPlayedBy(call.command()))
                .map(Call::command)
                .sorted(Comparator.comparing(command -> !CommandRole.SIGN_IN.isPlayedBy(command)))
                .limit(1)
            : Stream.empty();
    trunk.build(
        Stream.of(
                ofStage(Stage.SET_UP)
                    .sorted(
                        Comparator.comparing((Command command) -> command.path().size())
                            .thenComparing(command -> Words.of(command.name()).size())),
                suggested,
                asking)
            .flatMap(some -> some)
            .distinct()
            .toList(),
        1);
  }

  /** Where most commands ask who the user is. */
  void signIn(List<Call> firstCalls) {
    List<Call> started = firstCalls.stream().filter(Call::passedTheParser).toList();
    long locked = started.stream().filter(States::isLockedOut).count();
    if (2 * locked >= started.size()) {
      trunk.build(
          callable.stream()
              .filter(
                  command -> CommandRole.SIGN_IN.isPlayedBy(command) && !trunk.includes(command))
              .limit(2)
              .toList(),
          1);
    }
  }

  static boolean isLockedOut(Call call) {
    return call.diagnosis().kind() == RunKind.ASKED || call.diagnosis().has(Need.Credential.class);
  }

  /** Makes records, for the resources of these commands at least. */
  void fill(List<Command> wanted) {
    List<Command> makers = ofStage(Stage.CREATE).sorted(Comparator.comparing(Stage::rank)).toList();
    trunk.build(makers.stream().limit(MAX_TRIED_FOR_THE_TRUNK).toList(), MAX_SHARED_STEPS);
    Map<Resource, List<Command>> lacking =
        Stream.concat(ofStage(Stage.SET_UP), makers.stream())
            .collect(Collectors.groupingBy(Resource::of, LinkedHashMap::new, Collectors.toList()));
    lacking
        .entrySet()
        .removeIf(
            each ->
                each.getKey().words().isEmpty()
                    || each.getValue().stream().anyMatch(trunk::includes)
                    || each.getValue().stream().allMatch(this::keepsItsStateElsewhere)
                    || wanted.stream().noneMatch(command -> mayNeed(command, each.getKey())));
    lacking.keySet().stream()
        .map(resource -> resource.words().size())
        .distinct()
        .sorted()
        .forEach(depth -> grow(lacking, resource -> resource.words().size() == depth, this::of));
    // One that failed may need a record of another resource, which its help names.
    grow(
        lacking,
        resource -> !branches.containsKey(resource) && named(lacking.get(resource)).isPresent(),
        resource -> named(lacking.get(resource)).orElseThrow());
  }

  private void grow(
      Map<Resource, List<Command>> makers,
      Predicate<Resource> chosen,
      Function<Resource, Branch> base) {
    List<Resource> resources = makers.keySet().stream().filter(chosen).toList();
    List<Branch> grown =
        Futures.each(
            resources,
            resource -> {
              Branch branch = base.apply(resource).fork();
              branch.build(makers.getOrDefault(resource, List.of()), MAX_STEPS_OF_A_RESOURCE);
              return branch;
            });
    all.addAll(grown);
    for (int i = 0; i < resources.size(); i++) {
      if (makers.getOrDefault(resources.get(i), List.of()).stream()
          .anyMatch(grown.get(i)::includes)) {
        branches.put(resources.get(i), grown.get(i));
      }
    }
  }

  /**
   * The branch of its own resource or of the nearest one above, else of one that it names, else the
   * trunk.
   */
  Branch of(Command command) {
    Branch own = of(Resource.of(command));
    return own.equals(trunk) ? named(List.of(command)).orElse(trunk) : own;
  }

  private Branch of(Resource resource) {
    return branches.entrySet().stream()
        .filter(each -> resource.isWithin(each.getKey()))
        .max(Comparator.comparing(each -> each.getKey().words().size()))
        .map(Map.Entry::getValue)
        .orElse(trunk);
  }

  private Optional<Branch> named(@Nullable List<Command> commands) {
    return branches.entrySet().stream()
        .filter(
            each ->
                commands != null
                    && commands.stream().anyMatch(command -> names(command, each.getKey())))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private boolean mayNeed(Command command, Resource resource) {
    return Resource.of(command).isWithin(resource)
        || callable.stream()
            .filter(other -> Resource.of(other).equals(Resource.of(command)))
            .anyMatch(other -> names(other, resource));
  }

  private static boolean names(Command command, Resource resource) {
    return Stream.of(
            Stream.of(command.name()),
            command.operands().stream().map(HelpOperand::name),
            command.page().options().stream().filter(HelpOption::required).map(HelpOption::name))
        .flatMap(names -> names)
        .flatMap(name -> Words.of(name).stream())
        .map(Resource::singular)
        .anyMatch(resource.noun()::equals);
  }

  /** What it makes on a server is in no file. */
  private boolean keepsItsStateElsewhere(Command maker) {
    return trunk.solutions().stream()
        .anyMatch(
            each ->
                each.draft().command().equals(maker) && !each.best().run().ownRequests().isEmpty());
  }

  private Stream<Command> ofStage(Stage stage) {
    return callable.stream().filter(command -> Stage.of(command) == stage);
  }
}
