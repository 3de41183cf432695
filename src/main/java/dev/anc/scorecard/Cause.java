package dev.anc.scorecard;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.check.Finding;
import dev.anc.check.Rank;
import dev.anc.text.Internal;
import dev.anc.text.Json;
import dev.anc.text.Spelling;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** The faults that break an agent and that one change would mend, the worst of them first. */
@Internal
public record Cause(List<Problem> problems) {

  /** The worst first; of equal harm, the one in most commands. */
  public static List<Cause> in(Scorecard card) {
    return Problem.in(card).stream()
        .filter(Problem::breaks)
        .sorted(Comparator.comparing(problem -> problem.finding().rank().harm()))
        .collect(
            Collectors.groupingBy(
                problem -> problem.finding().rank().cause(),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(Cause::new)
        .sorted(Comparator.comparing(Cause::harm).thenComparing(cause -> -cause.commands().size()))
        .toList();
  }

  /** The one that stands for all, with its repro and its fix. */
  public Problem first() {
    return problems.get(0);
  }

  public Rank.Harm harm() {
    return first().finding().rank().harm();
  }

  public boolean isSerious() {
    return harm().isSerious();
  }

  public List<String> commands() {
    return problems.stream().map(problem -> problem.finding().command()).distinct().toList();
  }

  /** Those beside the first one's. */
  public List<String> otherCommands() {
    return commands().subList(1, commands().size());
  }

  ObjectNode json() {
    Finding first = first().finding();
    ObjectNode json =
        Json.object()
            .put("cause", first.rank().cause())
            .put("harm", Spelling.kebab(harm()))
            .put("serious", isSerious());
    commands().forEach(json.putArray("commands")::add);
    return json.put("finding", first.id())
        .put("seen", first.seen())
        .put("repro", first.repro())
        .put("fix", first.fix());
  }
}
