package dev.anc.check.p4;

import dev.anc.check.ExploringCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Exploration;
import dev.anc.sequence.Links;
import java.util.List;
import java.util.stream.Stream;

final class InputIsUsed extends ExploringCheck {
  InputIsUsed() {
    super(
        Rule.should("p4-input-is-used", "Input that is accepted has an effect")
            .why(
                "An agent takes exit 0 to mean that each word of its call was heeded. It then acts on a list that was not filtered, or on a record that lacks a label.")
            .how(
                "Plants records that differ in a field, and filters a list on it. Gives a read a value outside the choices that its help lists, an adding option two values, and a delete a second record. Each must have its effect, or be refused.")
            .blindSpot(
                "Options that no read shows the effect of, and values that go on to a server. The last of a single-valued option may win.")
            .fix("Use the input, or refuse it with a message and an exit code other than 0."));
  }

  @Override
  protected Outcome judge(Behavior tool, Exploration explored) {
    Links links = new Links(tool);
    List<Call> reads = explored.completing().filter(Call::isRead).toList();
    Stream<Call> deletes = explored.working().filter(ExtraOperand::isWorthATry);
    return Survey.learning(
            tool,
            links.writes(),
            write -> RepeatedOption.of(links, write),
            (option, call) -> option.judge(call))
        .and(
            Survey.learning(
                tool,
                reads.stream(),
                read -> Filter.of(links, read),
                (filter, call) -> filter.judge(call)))
        .and(
            Survey.sampling(
                tool,
                reads.stream().filter(UnlistedValue::isWorthATry),
                call -> new UnlistedValue(tool, call).judge()))
        .and(
            Survey.learning(
                tool,
                deletes,
                call -> links.makerFor(call.command()).stream().toList(),
                ExtraOperand::judge))
        .outcome(
            "the input has its effect in",
            () -> noSubject(explored, "filter, adding option or delete whose effect a read shows"));
  }
}
