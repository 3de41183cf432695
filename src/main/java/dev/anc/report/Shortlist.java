package dev.anc.report;

import dev.anc.scorecard.Problem;
import dev.anc.scorecard.Scorecard;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The faults that break an agent, few enough to be read: one that many commands share stands for
 * the first few of them, and names the others.
 *
 * @param byCommand the command with the worst fault first
 * @param leftOut how many found no room at all
 */
record Shortlist(Map<String, List<Item>> byCommand, int leftOut) {
  private static final int OF_ONE_KIND = 3;
  private static final int IN_ALL = 20;

  /** A fault, and the other commands that have one of its kind. */
  record Item(Problem problem, List<String> alsoIn) {}

  static Shortlist of(Scorecard card) {
    Map<String, List<Problem>> byKind =
        Problem.in(card).stream()
            .filter(Problem::breaks)
            .collect(
                Collectors.groupingBy(
                    problem -> problem.rows().get(0).id() + problem.finding().kind(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    int each = Math.max(1, Math.min(OF_ONE_KIND, IN_ALL / Math.max(1, byKind.size())));
    List<Item> items = new ArrayList<>();
    for (List<Problem> alike : byKind.values()) {
      int shown = Math.min(each, alike.size());
      List<String> others =
          alike.stream().skip(shown).map(problem -> problem.finding().command()).toList();
      IntStream.range(0, shown)
          .forEach(i -> items.add(new Item(alike.get(i), i == shown - 1 ? others : List.of())));
    }
    return new Shortlist(
        items.stream()
            .limit(IN_ALL)
            .collect(
                Collectors.groupingBy(
                    item -> item.problem().finding().command(),
                    LinkedHashMap::new,
                    Collectors.toList())),
        items.stream().skip(IN_ALL).mapToInt(item -> 1 + item.alsoIn().size()).sum());
  }

  /** A lack in one line: what was seen first, and the other commands that have it. */
  static String lack(List<Problem> problems) {
    List<String> others =
        problems.stream().skip(1).map(problem -> problem.finding().command()).distinct().toList();
    return problems.get(0).finding().seen()
        + (others.isEmpty() ? "" : "; also in " + Figures.some(others));
  }

  /** The checks that these cost. */
  static String checks(List<Problem> problems) {
    return problems.stream()
        .flatMap(problem -> problem.checks().stream())
        .distinct()
        .collect(Collectors.joining(", "));
  }
}
