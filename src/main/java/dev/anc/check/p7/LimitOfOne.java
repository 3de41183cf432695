package dev.anc.check.p7;

import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.evidence.Call;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Sameness;
import dev.anc.probe.Probe;
import dev.anc.sequence.Field;
import dev.anc.sequence.Link;
import dev.anc.sequence.Links;
import dev.anc.sequence.Marks;
import dev.anc.sequence.Read;
import dev.anc.text.Words;
import java.util.List;
import java.util.stream.Stream;

/** Plants three records, and asks a list for one of them, in text and in JSON. */
record LimitOfOne(Link maker, Field.Option limit) {
  private static final List<String> MARKS = List.of(Marks.FIRST, Marks.SECOND, Marks.THIRD);

  /** The size of a page limits nothing where the tool fetches all pages. */
  static List<LimitOfOne> of(Links links, Call list) {
    return list
        .command()
        .offer(OptionRole.LIMIT)
        .filter(
            offer ->
                Words.of(offer.option().name()).stream().noneMatch(word -> word.startsWith("pag"))
                    && OptionRole.LIMIT.isNamed(offer.option().name()))
        .flatMap(
            offer ->
                links
                    .makerFor(Read.of(links.tool(), list))
                    .map(maker -> new LimitOfOne(maker, new Field.Option(offer))))
        .stream()
        .toList();
  }

  Judgement judge(Call list) {
    return maker
        .showsAll(MARKS)
        .map(
            step ->
                Judgement.worst(
                    Stream.of(list.probe(), maker.read().best())
                        .distinct()
                        .map(probe -> judge(step.then(probe)))))
        .orElse(Judgement.NOTHING);
  }

  private Judgement judge(Probe list) {
    Run all = maker.tool().run(list);
    Run one = maker.tool().run(limit.set(list, "1"));
    if (shown(all) < MARKS.size() || !one.succeeded()) {
      return Judgement.NOTHING;
    }
    return shown(one) > 1 && Sameness.sentTheSame(one, all)
        ? Fault.breaks(
                Fault.LIMIT_IGNORED,
                one,
                "prints " + shown(one) + " of the 3 records that were added, where 1 was asked for",
                Repro.Show.OUTPUT)
            .fix("Apply the limit to the list before choosing the format in which to print it.")
        : Judgement.heldIf(shown(one) <= 1, one);
  }

  private static long shown(Run run) {
    return MARKS.stream().filter(mark -> Marks.isShown(run, mark)).count();
  }
}
