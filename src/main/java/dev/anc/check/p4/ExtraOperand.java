package dev.anc.check.p4;

import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.evidence.Arguments;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Run;
import dev.anc.probe.Probe;
import dev.anc.probe.Surroundings;
import dev.anc.sequence.Handle;
import dev.anc.sequence.Link;
import dev.anc.sequence.Marks;
import dev.anc.sequence.Step;
import java.util.List;

/** Gives two records to a command that deletes one. */
final class ExtraOperand {
  private ExtraOperand() {}

  static boolean isWorthATry(Call call) {
    return CommandRole.DESTRUCTIVE.isPlayedBy(call.command())
        && call.command().operands().size() <= 1
        && Arguments.of(call).positions().equals(List.of(call.probe().args().size() - 1));
  }

  static Judgement judge(Link maker, Call delete) {
    return Handle.of(maker, Marks.FIRST, delete)
        .flatMap(
            first ->
                Handle.of(maker.after(first.planted()), Marks.SECOND, delete)
                    .map(second -> judge(first, second)))
        .orElse(Judgement.NOTHING);
  }

  private static Judgement judge(Handle first, Handle second) {
    Link maker = second.maker();
    Behavior tool = maker.tool();
    boolean deletesIt =
        Step.of(tool, second.probe())
            .map(alone -> maker.look(second.planted(), alone))
            .filter(read -> read.succeeded() && !Marks.isShown(read, Marks.SECOND))
            .isPresent();
    if (!deletesIt) {
      return Judgement.NOTHING;
    }
    Probe both = second.naming(first.name()).plus(second.name());
    return Step.of(tool, both)
        .<Judgement>map(
            step -> {
              Run read = maker.look(second.planted(), step);
              return Marks.isShown(read, Marks.SECOND)
                      && step.run().err().isBlank()
                      && !Marks.isSent(step.run(), second.name())
                  ? Fault.after(step.run(), "extra-operand", read, "still shows the second record")
                      .fix(
                          "Delete each record that is named, or refuse the call before deleting any.")
                  : Judgement.held(step.run());
            })
        .orElseGet(() -> Judgement.held(tool.run(both.with(Surroundings.Trait.KEPT))));
  }
}
