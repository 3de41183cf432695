package dev.anc.check.p4;

import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.evidence.Call;
import dev.anc.evidence.Run;
import dev.anc.sequence.Field;
import dev.anc.sequence.Fields;
import dev.anc.sequence.Link;
import dev.anc.sequence.Links;
import dev.anc.sequence.Marks;
import dev.anc.sequence.Step;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Gives an option that adds something two values in one call. */
record RepeatedOption(Link link, Field.Option option) {
  private static final int MAX_OPTIONS = 3;
  private static final Set<String> ADDS = Words.set("add append");
  private static final List<String> REPEATS =
      List.of("repeated", "repeatable", "multiple-times", "more-than-once", "several-times");

  static List<RepeatedOption> of(Links links, Call write) {
    return Fields.options(write.command())
        .filter(option -> isSaidToRepeat(option) || isNamedAsAdding(option))
        .limit(MAX_OPTIONS)
        .flatMap(
            option ->
                links.at(write, option).map(link -> new RepeatedOption(link, option)).stream())
        .toList();
  }

  Judgement judge(Call write) {
    Link here = link.from(write.probe());
    boolean adds =
        isSaidToRepeat(option)
            ? here.shows(Marks.FIRST).isPresent()
            : here.showsAll(List.of(Marks.FIRST, Marks.SECOND)).isPresent();
    Optional<Step> both =
        adds
            ? Step.of(link.tool(), option.add(here.writing(Marks.SECOND), Marks.FIRST))
            : Optional.empty();
    return both.map(
            step -> {
              Run read = here.look(step);
              long kept =
                  Stream.of(Marks.FIRST, Marks.SECOND)
                      .filter(mark -> Marks.isShown(read, mark) || Marks.isSent(step.run(), mark))
                      .count();
              return kept == 1
                  ? Fault.after(
                          step.run(), "drops-a-value", read, "shows only one of the two values")
                      .fix(
                          "Collect the values of "
                              + option.name()
                              + " in a list, or refuse a second one.")
                  : Judgement.heldIf(kept == 2, step.run());
            })
        .orElse(Judgement.NOTHING);
  }

  private static boolean isNamedAsAdding(Field option) {
    return Words.of(option.name()).stream().limit(1).anyMatch(ADDS::contains);
  }

  private static boolean isSaidToRepeat(Field option) {
    String said = Words.kebab(option.description());
    return REPEATS.stream().anyMatch(said::contains) && !said.contains("not-");
  }
}
