package dev.anc.check.p2;

import dev.anc.check.Fault;
import dev.anc.check.Finding;
import dev.anc.check.JsonCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.JsonRun;
import dev.anc.evidence.JsonRuns;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

final class JsonHasOneEnvelope extends JsonCheck {
  JsonHasOneEnvelope() {
    super(
        Rule.should("p2-consistent-envelope", "JSON output has one outer shape")
            .covers("p2-should-consistent-envelope")
            .why("With one outer shape, an agent needs one way to find the data in every answer.")
            .how(
                "Compares the JSON read-only calls. They must all be arrays, or all be objects that share a field; where one prints JSON Lines, the objects may differ. Version and schema output are left out.")
            .blindSpot("Commands that no read-only call reaches.")
            .fix(
                "Wrap every command's JSON in the same object, such as `{\"status\": \"ok\", \"data\": ...}`."));
  }

  @Override
  protected Outcome judge(Behavior tool, CommandTree commands, JsonRuns json) {
    Set<Object> taken = new HashSet<>();
    // Two runs of one command prove nothing, but a tool without commands has only its arguments.
    List<JsonRun> reads =
        json.goodReads().stream()
            .filter(read -> !isAboutTheTool(read))
            .filter(
                read ->
                    taken.add(
                        read.trial().command().isRoot()
                            ? read.run().probe().args()
                            : read.trial().command()))
            .toList();
    if (reads.size() < 2) {
      return Outcome.unverified(
          "fewer than two commands were seen to print JSON; declare a `read` scenario for two of them in .anc.toml");
    }
    JsonRun first = reads.get(0);
    Set<String> shared = fields(first);
    // JSON Lines with one record look like a lone object, so one stream speaks for all.
    boolean streams = reads.stream().anyMatch(read -> read.values().size() > 1);
    for (JsonRun read : reads) {
      shared.retainAll(fields(read));
      boolean isArray = read.values().get(0).isArray();
      if (isArray != first.values().get(0).isArray()
          || (!isArray && !streams && shared.isEmpty() && !fields(read).equals(fields(first)))) {
        String evidence =
            first.run().command()
                + " prints "
                + shape(first)
                + ", and "
                + read.run().command()
                + " "
                + shape(read);
        String repro =
            first.run().repro(Repro.Show.OUTPUT) + "; " + read.run().repro(Repro.Show.OUTPUT);
        return Outcome.missed(
            new Fault(Fault.MISSED, Finding.Impact.LACKS, evidence, "", read.run(), repro, null));
      }
    }
    return Outcome.observed(
        "the same outer shape from " + Run.commands(reads.stream().map(JsonRun::run).toList()));
  }

  private static boolean isAboutTheTool(JsonRun read) {
    return read.run().probe().args().stream()
            .anyMatch(arg -> arg.matches("-*(?:version|schema|emit-spec)"))
        || read.values().get(0).has("$schema");
  }

  private static Set<String> fields(JsonRun read) {
    return read.values().get(0).properties().stream()
        .map(Map.Entry::getKey)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static String shape(JsonRun read) {
    return read.values().get(0).isArray()
        ? "an array"
        : fields(read).isEmpty() ? "an empty object" : "an object with " + Quote.list(fields(read));
  }
}
