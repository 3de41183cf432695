package dev.anc.check.p7;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.diagnose.Sign;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import java.util.stream.Stream;

final class ListsAreBounded extends BehavioralCheck {
  private static final int MAX_BYTES = 100_000;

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
    // A call that sets the limit shows nothing about the default, however much it prints.
    Stream<Call> lists =
        tool.calls()
            .reads()
            .filter(call -> Lists.asksForOne(call.trial()) && !call.run().failed())
            .filter(
                call ->
                    call.command()
                        .offer(OptionRole.LIMIT)
                        .filter(limit -> limit.isSetIn(call.probe().args()))
                        .isEmpty());
    return Survey.of(tool, lists, ListsAreBounded::sizeOf)
        .outcome(
            "at most 100 KB, or a note of the cut, from",
            () ->
                Lists.commands(tool).isEmpty()
                    ? Outcome.notApplicable("no list command is listed or declared")
                    : Outcome.unverified(
                        "declare a `read` scenario in .anc.toml that lists plenty of data, with no limit option"));
  }

  private static Judgement sizeOf(Call call) {
    Run run = call.run();
    if (run.seen().stdout().bytes() > MAX_BYTES && !run.diagnosis().shows(Sign.CUT_SHORT)) {
      String size =
          run.stopped() ? run.ending() : "prints " + run.seen().stdout().bytes() / 1000 + " KB";
      return Fault.lacks(
          Fault.MISSED, run, size + ", and does not say that anything was cut", Repro.Show.SIZE);
    }
    return Judgement.heldIf(
        run.succeeded() && (call.aim() == Call.Aim.DECLARED || hasDefaultLimit(call.command())),
        run);
  }

  private static boolean hasDefaultLimit(Command command) {
    return command
        .offer(OptionRole.LIMIT)
        .flatMap(offer -> offer.option().defaultValue())
        .filter(value -> value.matches("[1-9]\\d*"))
        .isPresent();
  }
}
