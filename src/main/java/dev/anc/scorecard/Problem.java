package dev.anc.scorecard;

import dev.anc.check.Finding;
import dev.anc.check.Group;
import dev.anc.check.Result;
import dev.anc.check.Status;
import dev.anc.text.Internal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One fault, with all the checks that it costs.
 *
 * @param finding the one that tells it best
 */
@Internal
public record Problem(Finding finding, List<Result> rows) {
  /** Harm comes first, then hangs, then wrong answers, and documentation last. */
  private static final List<Group> URGENT =
      List.of(Group.P5, Group.P1, Group.P4, Group.P2, Group.P6, Group.P7, Group.P3);

  private static final Comparator<Result> MATTERS_MOST =
      Comparator.comparing((Result row) -> row.status() != Status.FAIL)
          .thenComparing(Result::tier)
          .thenComparing(
              row -> URGENT.contains(row.group()) ? URGENT.indexOf(row.group()) : URGENT.size());

  /** Those that break an agent first, and otherwise as they matter. */
  public static List<Problem> in(Scorecard card) {
    Map<String, Problem> byFault = new LinkedHashMap<>();
    for (Result row : card.results().stream().sorted(MATTERS_MOST).toList()) {
      for (Finding finding : row.faults()) {
        byFault.merge(
            finding.isShared() ? finding.command() + ":" + finding.kind() : finding.id(),
            new Problem(finding, List.of(row)),
            Problem::joined);
      }
    }
    return byFault.values().stream()
        .sorted(Comparator.comparing(problem -> !problem.breaks()))
        .toList();
  }

  /**
   * What is lacking, by the row that stands for it. A part of a fault that breaks an agent is not.
   */
  public static Map<Result, List<Problem>> lackingRows(Scorecard card) {
    List<Problem> lacking = in(card).stream().filter(problem -> !problem.breaks()).toList();
    return lacking.stream()
        .collect(
            Collectors.groupingBy(
                problem -> problem.rows().get(0), LinkedHashMap::new, Collectors.toList()));
  }

  /** How many faults break an agent. One that costs several checks counts once. */
  public static long breakingIn(Scorecard card) {
    return in(card).stream().filter(Problem::breaks).count();
  }

  private Problem joined(Problem other) {
    return (other.breaks() && !breaks())
            || (other.breaks() && other.finding.rank().harm().compareTo(finding.rank().harm()) < 0)
        ? other.joined(this)
        : new Problem(finding, Stream.concat(rows.stream(), other.rows.stream()).toList());
  }

  public boolean breaks() {
    return finding.breaks();
  }

  /** The worst of its rows. */
  public Status status() {
    return rows.stream().anyMatch(row -> row.status() == Status.FAIL) ? Status.FAIL : Status.WARN;
  }

  public List<String> checks() {
    return rows.stream().map(Result::id).toList();
  }
}
