package dev.anc.check.p7;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Trial;
import dev.anc.evidence.TrialRun;
import dev.anc.text.Escapes;
import dev.anc.text.Words;
import java.util.List;
import java.util.regex.Pattern;

final class ListsAreBounded extends BehavioralCheck {
  private static final int MAX_BYTES = 100_000;
  private static final int EDGE = 2000;

  private static final Pattern SAYS_CUT =
      Words.prose(
          "\\btruncated\\b(?!\"?: ?false)|\\bshowing (?:the first )?\\d+|\\b\\d+ more\\b|\\bmore (?:results|items|available)\\b|\"(?:has_?more\": ?true|next_?(?:cursor|page|token)\\w*\": ?[\"\\d])");

  ListsAreBounded() {
    super(
        Rule.must("p7-bounded-output", "Lists are bounded by default")
            .covers("p7-must-list-clamping")
            .why("One unbounded list can fill an agent's whole context.")
            .how(
                "Each call that lists things must print at most 100 KB, or say that it was cut. A run that passes the limit option is left out. A short list from a run that anc chose, in an empty home, counts only if help shows a default limit.")
            .blindSpot("Lists that grow only with more data than the scenario has.")
            .fix(
                "Stop at a default number of items, which `--limit` raises. When the list is cut, say so: on stderr for text, and with `\"truncated\": true` in JSON."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    List<TrialRun> lists =
        tool.trials().reads().stream()
            .filter(read -> Lists.asksForOne(read.trial()) && !read.run().failed())
            .filter(read -> !setsItsOwnLimit(read.trial()))
            .toList();
    for (TrialRun list : lists) {
      Run run = list.run();
      if (run.seen().stdout().bytes() > MAX_BYTES && !saysItWasCut(run)) {
        String size =
            run.stopped() ? run.ending() : "prints " + run.seen().stdout().bytes() / 1000 + " KB";
        return Outcome.fault(
            run, size + ", and does not say that anything was cut", Repro.Show.SIZE);
      }
    }
    List<Run> telling =
        lists.stream()
            .filter(
                list ->
                    list.run().succeeded()
                        && (list.trial().isDeclared() || hasDefaultLimit(list.trial().command())))
            .map(TrialRun::run)
            .toList();
    if (!telling.isEmpty()) {
      return Outcome.observed(
          "at most 100 KB, or a note of the cut, from " + Run.commands(telling));
    }
    return Lists.commands(tool).isEmpty()
        ? Outcome.notApplicable("no list command is listed or declared")
        : Outcome.unverified(
            "declare a `read` scenario in .anc.toml that lists plenty of data, with no limit option");
  }

  /** Such a run shows nothing about the default, however much or little it prints. */
  private static boolean setsItsOwnLimit(Trial trial) {
    List<String> names =
        trial
            .command()
            .offer(OptionRole.LIMIT)
            .map(offer -> offer.option().names())
            .orElse(List.of());
    return trial.probe().args().stream()
        .anyMatch(arg -> names.contains(arg.replaceFirst("=.*", "")));
  }

  private static boolean hasDefaultLimit(Command command) {
    return command
        .offer(OptionRole.LIMIT)
        .flatMap(offer -> offer.option().defaultValue())
        .filter(value -> value.matches("[1-9]\\d*"))
        .isPresent();
  }

  private static boolean saysItWasCut(Run run) {
    String out = run.out();
    String edges =
        out.length() > 2 * EDGE
            ? out.substring(0, EDGE) + "\n" + out.substring(out.length() - EDGE)
            : out;
    return SAYS_CUT.matcher(Escapes.withoutPiledMarks(edges + "\n" + run.err())).find();
  }
}
