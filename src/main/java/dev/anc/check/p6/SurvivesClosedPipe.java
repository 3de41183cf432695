package dev.anc.check.p6;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import dev.anc.probe.Probe;
import java.util.Optional;
import java.util.stream.Stream;

final class SurvivesClosedPipe extends BehavioralCheck {
  /**
   * A shorter output is mostly written whole before a real reader such as {@code head} has gone.
   */
  private static final int ONE_WRITE = 8 << 10;

  SurvivesClosedPipe() {
    super(
        Rule.must("p6-sigpipe", "Survives a closed pipe")
            .covers("p6-must-sigpipe")
            .why(
                "Agents pipe nearly everything through `head`. A crash there looks like a failure of the command.")
            .how(
                """
                Runs help and the read-only calls with stdout on a pipe whose reader was closed before the start.
                Death by SIGPIPE, a quiet exit and a one-line error are fine; a trace, a panic or a hang is not.""")
            .blindSpot("Writes, and reads that could not be made to work.")
            .fix("When a write to stdout fails with EPIPE, stop quietly.")
            .fix(
                Framework.PICOCLI,
                "Print through a `PrintWriter`, which throws nothing, and stop when `checkError()` is true.")
            .fix(
                Framework.CLAP,
                "Write with `writeln!` and treat `ErrorKind::BrokenPipe` as the end, or restore SIGPIPE with `sigpipe::reset()`; `println!` panics.")
            .fix(
                Framework.ARGPARSE,
                "First in `main`, where `signal` has it: `signal.signal(signal.SIGPIPE, signal.SIG_DFL)`.")
            .fix(
                Framework.CLICK,
                "First in `main`, where `signal` has it: `signal.signal(signal.SIGPIPE, signal.SIG_DFL)`.")
            .fix(
                Framework.COBRA,
                "Do not `panic` on the error of a write, and do not `signal.Notify` for SIGPIPE.")
            .fix(
                Framework.COMMANDER,
                "`process.stdout.on(\"error\", e => { if (e.code === \"EPIPE\") process.exit(0); else throw e; })`"));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    Run informative = tool.help().out().isEmpty() ? tool.version() : tool.help();
    Stream<Call> calls =
        Stream.concat(Stream.of(tool.calls().of(informative)), tool.calls().reads())
            .filter(call -> couldShowIt(call.run()));
    return Survey.of(
            tool,
            calls,
            call -> judge(call.run(), tool.run(call.probe().withStdout(Probe.Stdout.CLOSED_PIPE))))
        .outcome(
            "no crash on a closed pipe in",
            () -> Outcome.unverified("no run wrote to stdout; " + tool.trials().howToGetReads()));
  }

  private static Judgement judge(Run piped, Run run) {
    Optional<String> crash = Symptoms.crash(run);
    if (crash.isPresent()) {
      String what = "crashes on a closed pipe: " + crash.get();
      return piped.seen().stdout().bytes() > ONE_WRITE
          ? Fault.breaks("closed-pipe", run, what, Repro.Show.OUTPUT)
          : Fault.lacks("closed-pipe", run, what, Repro.Show.OUTPUT);
    }
    return run.stopped()
        ? Fault.breaks("closed-pipe", run, run.ending() + " on a closed pipe", Repro.Show.OUTPUT)
        : Judgement.held(run);
  }

  /** It must write to stdout, and be sound on an ordinary pipe. */
  private static boolean couldShowIt(Run run) {
    return !run.out().isEmpty() && !run.stopped() && Symptoms.crash(run).isEmpty();
  }
}
