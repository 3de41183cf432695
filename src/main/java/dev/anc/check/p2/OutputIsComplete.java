package dev.anc.check.p2;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Exploration;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.probe.Probe;
import java.util.stream.Stream;

final class OutputIsComplete extends BehavioralCheck {
  private static final int PIPE_BUFFER = 64 << 10;

  /** Output that was cut still fills the smallest buffer that a system has. */
  private static final int WORTH_A_LOOK = 4 << 10;

  /** Times and ids can make two whole outputs differ in length, but not by this share. */
  private static final double SURELY_SHORTER = 0.98;

  OutputIsComplete() {
    super(
        Rule.must("p2-output-complete", "Long output reaches a slow reader whole")
            .covers("p2-must-stdout-stderr-split")
            .why(
                "A tool that exits before a pipe has drained gives an agent half a document, and exit code 0.")
            .how(
                "Sends each read-only call of more than 64 KiB to a file, and to a pipe whose reader lets it fill up. Both must get the same output, also where the call exits 1. A command that works on a text gets that repeated to 160 KiB.")
            .blindSpot("Output that no read-only call makes long enough.")
            .fix(
                "Flush stdout and wait for it before exiting. Keep it blocking, or go on after a short write.")
            .fix(
                Framework.COMMANDER,
                "Set `process.exitCode` and return; `process.exit()` drops what is still queued for a pipe."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    Stream<Call> reads =
        Stream.concat(tool.calls().reads(), tool.json().reads().stream().map(tool.calls()::of))
            .filter(
                call ->
                    !call.run().stopped() && call.run().seen().stdout().bytes() >= WORTH_A_LOOK);
    Exploration explored = tool.explored();
    Stream<Call> withInput =
        explored.commands().stream()
            .flatMap(command -> explored.outcome(command).stream())
            .filter(call -> call.passedTheParser() && GrownInput.of(call).isPresent());
    return Survey.of(tool, reads, call -> throughASlowPipe(tool, call.probe(), "cut"))
        .and(
            Survey.sampling(
                tool,
                withInput,
                call ->
                    GrownInput.of(call)
                        .map(grown -> throughASlowPipe(tool, grown, Fault.CUT_WHEN_GROWN))
                        .orElse(Judgement.NOTHING)))
        .outcome(
            "a slow pipe reader gets all the output of",
            () ->
                Outcome.unverified(
                    "no read-only call prints more than 64 KiB; declare a `read` scenario that does in .anc.toml"));
  }

  private static Judgement throughASlowPipe(Behavior tool, Probe call, String kind) {
    Run file = tool.run(call.withStdout(Probe.Stdout.FILE));
    long all = file.seen().stdout().bytes();
    if (file.stopped() || all <= PIPE_BUFFER) {
      return Judgement.NOTHING;
    }
    Run slow = tool.run(call.withStdout(Probe.Stdout.SLOW_PIPE));
    if (slow.stopped() && kind.equals(Fault.CUT_WHEN_GROWN)) {
      return Judgement.NOTHING;
    }
    long got = slow.seen().stdout().bytes();
    return got < all && (file.out().startsWith(slow.out()) || got < all * SURELY_SHORTER)
        ? Fault.breaks(
            kind,
            slow,
            "gives a slow pipe reader only part of the "
                + all / 1024
                + " KiB that it writes to a file",
            Repro.Show.SIZE)
        : Judgement.held(file);
  }
}
