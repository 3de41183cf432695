package dev.anc.explore;

import dev.anc.evidence.Call;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Finds the lines that most commands print beside their own, such as a greeting or a warning. */
final class Refrain {
  private static final int MANY = 3;

  private Refrain() {}

  /** Lines that are all that most commands say are no refrain, but their answer. */
  static Set<String> of(List<Call> calls) {
    List<List<String>> said =
        calls.stream()
            .filter(Call::passedTheParser)
            .map(call -> call.diagnosis().lines().stream().distinct().toList())
            .toList();
    Set<String> shared = inMost(said, said.size());
    return inMost(said.stream().filter(lines -> !shared.containsAll(lines)).toList(), said.size());
  }

  private static Set<String> inMost(List<List<String>> said, int total) {
    return said.stream()
        .flatMap(List::stream)
        .filter(line -> line.codePoints().anyMatch(Character::isLetter))
        .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()))
        .entrySet()
        .stream()
        .filter(each -> each.getValue() >= MANY && each.getValue() * 2 > total)
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }
}
