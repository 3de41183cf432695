package dev.anc.check.p5;

import dev.anc.check.ExploringCheck;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Exploration;
import dev.anc.sequence.Link;
import dev.anc.sequence.Links;
import java.util.stream.Stream;

final class ValuesComeBack extends ExploringCheck {
  ValuesComeBack() {
    super(
        Rule.should("p5-round-trip", "What is written is read back")
            .why(
                "After exit 0 an agent takes a value to be stored as it gave it. If it is not, the damage is found much later, or never.")
            .how(
                "Plants a plain mark in each text of a write, and looks for a read that shows it. Then it writes quotes, backslashes, `$1`, a comma, a line break and letters outside ASCII. The value must come back whole and leave other records readable, or be refused. A planted record is also updated and deleted, and the read must change.")
            .blindSpot(
                "Writes that no read shows, and texts on stdin. A tool may fold a name, split a list at commas, show only a first line, or keep a deleted record in a bin.")
            .fix(
                "Write and read the store with one library for its format, in place of escaping by hand. Refuse a value that cannot be stored."));
  }

  @Override
  protected Outcome judge(Behavior tool, Exploration explored) {
    Links links = new Links(tool);
    Stream<Call> deletes =
        explored.completing().filter(call -> CommandRole.DESTRUCTIVE.isPlayedBy(call.command()));
    return Survey.learning(
            tool, links.writes(), links::of, (link, call) -> judge(link.from(call.probe())))
        .and(
            Survey.learning(
                tool,
                links.writes(),
                write -> SpoiltRecords.pairs(links.of(write)),
                (pair, call) -> SpoiltRecords.judge(pair.startingLike(call.probe()))))
        .and(
            Survey.learning(
                tool,
                links.writes(),
                call -> LaterChanges.of(links, call),
                (change, call) -> change.update(call)))
        .and(
            Survey.learning(
                tool,
                deletes,
                call -> LaterChanges.of(links, call),
                (change, call) -> change.delete(call)))
        .outcome(
            "reads show the work of",
            () ->
                noControl(
                    explored,
                    links.mayExist(),
                    "write that a read could show",
                    "no read showed a text that a write was given"));
  }

  private static Judgement judge(Link link) {
    Judgement hard = new HardValues(link).judge();
    return hard instanceof Judgement.Held
        ? Judgement.worst(Stream.of(hard, new Separators(link).judge()))
        : hard;
  }
}
