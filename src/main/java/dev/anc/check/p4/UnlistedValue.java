package dev.anc.check.p4;

import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Sameness;
import dev.anc.sequence.Field;
import dev.anc.sequence.Fields;
import dev.anc.sequence.Marks;
import dev.anc.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Gives a read a value outside the choices that its help lists. */
record UnlistedValue(Behavior tool, Call read) {
  private static final String VALUE = Behavior.MADE_UP + "-value";
  private static final int MAX_OPTIONS = 3;
  private static final Set<String> OPENS_THE_SET =
      Words.set("etc example eg like such other custom any");

  static boolean isWorthATry(Call read) {
    return options(read).findAny().isPresent();
  }

  private static Stream<Field.Option> options(Call read) {
    return Fields.withAValue(read.command())
        .filter(
            option ->
                option.offer().option().choices().size() >= 2
                    && Collections.disjoint(
                        Words.of(option.description().replace("e.g", "eg")), OPENS_THE_SET)
                    && !option.description().contains("..."))
        .limit(MAX_OPTIONS);
  }

  Judgement judge() {
    return Judgement.worst(options(read).map(this::judge));
  }

  private Judgement judge(Field.Option option) {
    Run run = tool.run(option.set(read.probe(), VALUE));
    if (!run.succeeded()) {
      return Judgement.heldIf(run.failed() && run.text().contains(VALUE), run);
    }
    List<String> choices = option.offer().option().choices();
    boolean wasHeeded =
        run.text().contains(VALUE)
            || Marks.isSent(run, VALUE)
            || (!run.err().isBlank() && !Sameness.isSameAnswer(run, read.run()));
    return !wasHeeded
            && choices.stream()
                .limit(MAX_OPTIONS)
                .map(choice -> tool.run(option.set(read.probe(), choice)))
                .anyMatch(listed -> listed.succeeded() && !Sameness.isSameAnswer(listed, run))
        ? Fault.breaks(
                "any-value",
                run,
                "exits 0 with no word about the value, although its help lists only "
                    + Quote.list(choices),
                Repro.Show.EXIT_CODE)
            .fix("Refuse a value that is not among the choices, and list them in the error.")
        : Judgement.NOTHING;
  }
}
