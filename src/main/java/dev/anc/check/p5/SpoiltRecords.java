package dev.anc.check.p5;

import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.evidence.Run;
import dev.anc.sequence.Link;
import dev.anc.sequence.Marks;
import dev.anc.sequence.Pair;
import dev.anc.sequence.Step;
import java.util.List;
import java.util.Optional;

/**
 * Writes a text that may break the store's syntax, then a plain one, and reads the plain one back.
 */
final class SpoiltRecords {
  private static final List<String> VALUES =
      List.of(Marks.around(",\n"), Marks.around("\"'") + "\\");

  private SpoiltRecords() {}

  static List<Pair> pairs(List<Link> links) {
    return links.stream().flatMap(link -> Pair.of(link, links).stream()).limit(2).toList();
  }

  static Judgement judge(Pair pair) {
    return !pair.holds()
        ? Judgement.NOTHING
        : Judgement.worst(VALUES.stream().map(value -> judge(pair, value)));
  }

  private static Judgement judge(Pair pair, String value) {
    Optional<Step> hard = pair.first().plant(value).filter(Step::changedSomething);
    if (hard.isEmpty()) {
      return Judgement.NOTHING;
    }
    Link plain = pair.second().after(hard.get());
    Optional<Step> later = plain.plant(Marks.SECOND);
    Run last =
        later.map(plain::look).orElseGet(() -> plain.tool().run(plain.writing(Marks.SECOND)));
    if (last.stopped() || Marks.isShown(last, Marks.SECOND)) {
      return Judgement.heldIf(!last.stopped(), hard.get().run());
    }
    return Fault.after(
        hard.get().run(),
        "spoils-others",
        last,
        last.succeeded()
            ? "does not show a plain value that was written after it"
            : last.outcome());
  }
}
