package dev.anc.check.p4;

import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.JsonSwitch;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Sameness;
import dev.anc.probe.Probe;
import dev.anc.sequence.Field;
import dev.anc.sequence.Fields;
import dev.anc.sequence.Link;
import dev.anc.sequence.Links;
import dev.anc.sequence.Marks;
import dev.anc.sequence.Read;
import dev.anc.sequence.Step;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Plants two records that differ in one field, and lists with the option of the same name.
 *
 * @param values two that the field can have
 */
record Filter(Link maker, Field stored, Field.Option filter, List<String> values) {
  private static final int MAX_FILTERS = 2;

  static List<Filter> of(Links links, Call read) {
    Set<String> known =
        links.writes().flatMap(Filter::fieldsOf).map(Field::key).collect(Collectors.toSet());
    List<Field.Option> options =
        Fields.withAValue(read.command())
            .filter(
                option ->
                    CommandRole.LIST.isPlayedBy(read.command())
                        && known.contains(option.key())
                        && !option.offer().isSetIn(read.probe().args())
                        && !JsonSwitch.selectsFormat(option.offer().option()))
            .toList();
    Optional<Link> maker =
        options.isEmpty() ? Optional.empty() : links.makerFor(Read.of(links.tool(), read));
    return maker.stream()
        .flatMap(
            link ->
                options.stream()
                    .flatMap(
                        option ->
                            fieldsOf(link.write())
                                .filter(field -> field.key().equals(option.key()))
                                .limit(1)
                                .map(
                                    field ->
                                        new Filter(
                                            link, field, option, values(option, field, link)))))
        .limit(MAX_FILTERS)
        .toList();
  }

  private static Stream<Field> fieldsOf(Call write) {
    return Stream.concat(Fields.of(write), Fields.withAValue(write.command()));
  }

  private static List<String> values(Field.Option option, Field stored, Link maker) {
    List<String> choices = option.offer().option().choices();
    return stored.equals(maker.field())
        ? List.of(Marks.FIRST, Marks.SECOND)
        : choices.size() >= 2 ? choices : List.of(Marks.around("a"), Marks.around("b"));
  }

  Judgement judge(Call read) {
    Behavior tool = maker.tool();
    Optional<Step> both =
        Step.of(tool, stored.set(maker.writing(Marks.FIRST), values.get(0)))
            .flatMap(
                first ->
                    Step.of(
                        tool, stored.set(maker.after(first).writing(Marks.SECOND), values.get(1))));
    if (both.isEmpty()) {
      return Judgement.NOTHING;
    }
    return Judgement.worst(
        Stream.of(read.probe(), maker.read().best())
            .distinct()
            .map(list -> judge(both.get().then(list))));
  }

  private Judgement judge(Probe list) {
    Run all = maker.tool().run(list);
    if (!Stream.of(Marks.FIRST, Marks.SECOND, values.get(0), values.get(1))
        .allMatch(value -> Marks.isShown(all, value.toLowerCase(Locale.ROOT)))) {
      return Judgement.NOTHING;
    }
    Run some = maker.tool().run(filter.set(list, values.get(0)));
    return some.succeeded()
            && some.out().equals(all.out())
            && some.err().equals(all.err())
            && Sameness.sentTheSame(some, all)
        ? Fault.breaks(
            "filter-ignored",
            some,
            "exits 0 and prints the same as without "
                + filter.name()
                + ", with the record that has "
                + Quote.of(values.get(1))
                + " there",
            Repro.Show.OUTPUT)
        : Judgement.heldIf(
            Marks.isShown(some, Marks.FIRST) && !Marks.isShown(some, Marks.SECOND), some);
  }
}
