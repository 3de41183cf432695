package dev.anc.explore;

import dev.anc.diagnose.Need;
import dev.anc.diagnose.RunKind;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.Progress;
import dev.anc.evidence.Quote;
import dev.anc.probe.Backend;
import dev.anc.text.Spread;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where many commands fail with one message, one of them finds out for all what is wanted. */
final class Scouts {
  private static final int MAX_MESSAGES = 3;

  private Scouts() {}

  /**
   * Moves the branch to the config, variables and server that got a scout further. Tells whether
   * one that was locked out has got in.
   */
  static boolean send(Branch branch, List<Call> failed) {
    Map<String, List<Command>> byMessage =
        failed.stream()
            .filter(
                call ->
                    call.run().stopped()
                        ? call.run().seen().traces().triedNetwork()
                        : !call.showedHelp()
                            && !call.worked()
                            && (!call.completed() || call.run().seen().traces().triedNetwork()))
            .collect(
                Collectors.groupingBy(
                    call -> call.run().stopped() ? "" : Quote.line(call.run().message()),
                    LinkedHashMap::new,
                    Collectors.mapping(Call::command, Collectors.toList())));
    List<Command> scouts =
        byMessage.values().stream()
            .filter(commands -> commands.size() > 1)
            .sorted(Comparator.comparing(commands -> -commands.size()))
            .limit(MAX_MESSAGES)
            .flatMap(Scouts::among)
            .toList();
    boolean gotIn = false;
    for (Command command : scouts) {
      Optional<Solution> searched = branch.solver().scout(command, branch.context());
      searched.ifPresent(branch::learn);
      Optional<Solution> found = searched.filter(Scouts::gotPastTheSetUp);
      found.map(Scouts::forAll).ifPresent(branch::moveTo);
      gotIn |=
          found
              .filter(
                  each ->
                      !each.best().run().ownRequests().isEmpty()
                          && !each.best().diagnosis().has(Need.Credential.class)
                          && States.isLockedOut(each.steps().get(0).best()))
              .isPresent();
    }
    return gotIn;
  }

  /** What was taught to the server in vain might break another command. */
  private static Context forAll(Solution scout) {
    Context found = scout.draft().context();
    return found.probe().backend() instanceof Backend.Service server
        ? found.withServer(
            scout.best().worked()
                ? server.with(server.lessons().asAStyle())
                : Backend.Service.USUAL)
        : found;
  }

  /** With no record yet, even a tool that has all it needs may fail, and say that it finds none. */
  private static boolean gotPastTheSetUp(Solution solution) {
    return solution.progress().atLeast(Progress.REACHED_SERVER)
        || (solution.steps().get(0).best().diagnosis().wantsSetUp()
            && solution.best().diagnosis().kind() == RunKind.FAILED
            && solution.best().diagnosis().needs().equals(List.of(new Need.Existing())));
  }

  /** Those that need least. In a large tool, a few from different parts of it. */
  private static Stream<Command> among(List<Command> commands) {
    Comparator<Command> simplest =
        Comparator.comparing((Command each) -> Stage.of(each) != Stage.LIST)
            .thenComparing(each -> !each.needsNoArguments());
    Command first = Collections.min(commands, simplest);
    return Spread.of(
        commands.stream().filter(each -> simplest.compare(each, first) == 0).toList(),
        Math.min(MAX_MESSAGES + 1, 1 + commands.size() / 20))
        .stream();
  }
}
