package dev.anc.check.p4;

import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.evidence.Arguments;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Intent;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.probe.Probe;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives a command an operand that works and one that fails, in one call. */
record PartOfABatch(Behavior tool, Call good, String bad) {

  /** The call that names nothing differs from the good one in its last operand alone, and fails. */
  static Optional<PartOfABatch> of(Behavior tool, Call good) {
    List<String> args = good.probe().args();
    if (!good.command().takesManyOperands()
        || Intent.passesArgumentsOn(good.command())
        || Intent.searches(good.command())
        || !Arguments.of(good).positions().contains(args.size() - 1)
        || Arguments.of(good).operands().size() < good.command().operands().size()) {
      return Optional.empty();
    }
    return tool.explored().calls().stream()
        .filter(
            call ->
                call.aim() == Call.Aim.MISSING_INPUT
                    && call.command().equals(good.command())
                    && call.run().failed()
                    && !call.diagnosis().isBadUsage())
        .map(call -> call.probe().args())
        .filter(
            other ->
                other.size() == args.size()
                    && other.subList(0, args.size() - 1).equals(args.subList(0, args.size() - 1)))
        .findFirst()
        .map(other -> new PartOfABatch(tool, good, other.get(other.size() - 1)));
  }

  Judgement judge() {
    List<String> args = good.probe().args();
    String last = args.get(args.size() - 1);
    Probe start = good.probe().withArgs(args.subList(0, args.size() - 1));
    if (!good.run().succeeded() || !tool.run(start.plus(bad)).failed()) {
      return Judgement.NOTHING;
    }
    List<Run> runs = tool.runAll(Stream.of(start.plus(last, bad), start.plus(bad, last)));
    return runs.stream()
        .filter(Run::succeeded)
        .findFirst()
        .<Judgement>map(
            run ->
                Fault.breaks(
                        Fault.PARTLY_FAILED,
                        run,
                        "exits 0, although it fails when it is given " + bad + " alone",
                        Repro.Show.EXIT_CODE)
                    .fix(
                        "Go on with the other operands if that is useful, but exit with a code other than 0 if any of them failed."))
        .orElse(Judgement.heldIf(runs.get(0).failed(), runs.get(0)));
  }
}
