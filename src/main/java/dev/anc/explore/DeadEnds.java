package dev.anc.explore;

import dev.anc.diagnose.Need;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.Progress;
import dev.anc.probe.service.Lessons;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The failures in one state that several commands were repaired for in vain. What they lack is the
 * same for the next command, which therefore need not try it all again.
 */
final class DeadEnds {
  /** So many commands must have got no further. */
  private static final int WITNESSES = 3;

  private final Map<String, Set<Command>> stuck = new HashMap<>();
  private final Set<String> passed = new HashSet<>();

  /** Not while commands are being solved, or their order would matter. */
  void learn(Solution solution) {
    if (solution.best().completed()) {
      solution.steps().forEach(step -> complaint(step).ifPresent(passed::add));
    } else {
      complaint(solution)
          .ifPresent(
              last ->
                  stuck
                      .computeIfAbsent(last, any -> new HashSet<>())
                      .add(solution.draft().command()));
    }
  }

  /** One that knows the same, and learns for itself from now on. */
  DeadEnds copy() {
    DeadEnds copy = new DeadEnds();
    stuck.forEach((last, commands) -> copy.stuck.put(last, new HashSet<>(commands)));
    copy.passed.addAll(passed);
    return copy;
  }

  /** Another state may have what was lacking. */
  void forget() {
    stuck.clear();
    passed.clear();
  }

  boolean include(Solution step) {
    return complaint(step)
        .filter(each -> !passed.contains(each))
        .filter(each -> stuck.getOrDefault(each, Set.of()).size() >= WITNESSES)
        .isPresent();
  }

  /**
   * The words of a failure and the route that it came from. Empty if it is about the call's own
   * words, since the next command has others, or tells the way on.
   */
  private static Optional<String> complaint(Solution step) {
    Call call = step.best();
    List<String> words =
        call.diagnosis().ownWords().stream()
            .filter(word -> word.chars().noneMatch(Character::isDigit))
            .toList();
    if (words.isEmpty()
        || call.progress() == Progress.REJECTED
        || call.completed()
        || call.diagnosis().has(Need.Existing.class)
        || call.diagnosis()
            .needs(Need.Variable.class)
            .anyMatch(
                need -> !need.value().isEmpty() && !call.probe().env().containsKey(need.name()))
        || step.draft().values().anyMatch(value -> call.diagnosis().mentions(value.word()))
        || mayBeAboutItsFiles(step)) {
      return Optional.empty();
    }
    Stream<String> route =
        call.run().ownRequests().stream()
            .reduce((earlier, later) -> later)
            .map(Lessons::routeOf)
            .stream();
    return Optional.of(Stream.concat(words.stream(), route).collect(Collectors.joining(" ")));
  }

  private static boolean mayBeAboutItsFiles(Solution step) {
    return !step.draft().namesNoFile()
        && step.best().run().ownRequests().isEmpty()
        && !step.best().diagnosis().wantsSetUp();
  }
}
