package dev.anc.report;

import dev.anc.scorecard.Cause;
import dev.anc.scorecard.Problem;
import dev.anc.scorecard.Scorecard;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The causes that break an agent, the worst first, and few enough to be read.
 *
 * @param leftOut how many found no room
 */
record Shortlist(List<Cause> serious, List<Cause> noise, int leftOut) {
  static final String SERIOUS = "Breaks an agent";
  static final String NOISE = "Noise";

  private static final int IN_ALL = 20;

  static Shortlist of(Scorecard card) {
    List<Cause> all = Cause.in(card);
    Map<Boolean, List<Cause>> shown =
        all.stream().limit(IN_ALL).collect(Collectors.partitioningBy(Cause::isSerious));
    return new Shortlist(
        shown.getOrDefault(true, List.of()),
        shown.getOrDefault(false, List.of()),
        Math.max(0, all.size() - IN_ALL));
  }

  /** Each part that has a cause, under its heading. */
  Map<String, List<Cause>> parts() {
    Map<String, List<Cause>> parts = new LinkedHashMap<>();
    parts.put(SERIOUS, serious);
    parts.put(NOISE, noise);
    parts.values().removeIf(List::isEmpty);
    return parts;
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
