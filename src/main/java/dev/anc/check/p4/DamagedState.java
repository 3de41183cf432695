package dev.anc.check.p4;

import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Symptoms;
import dev.anc.probe.Surroundings;
import dev.anc.sequence.Disk;
import dev.anc.text.ShellWords;
import java.util.stream.Stream;

/** Cuts short the files that the tool itself wrote, as a crash or a full disk does, and reads. */
record DamagedState(Behavior tool, Call read) {
  private static final int MAX_FILES = 3;

  static boolean isWorthATry(Behavior tool, Call call) {
    return call.passedTheParser()
        && !call.run().stopped()
        && Symptoms.crash(call.run()).isEmpty()
        && (call.isRead() || CommandRole.READ.isPlayedBy(call.command()))
        && new DamagedState(tool, call).files().findAny().isPresent();
  }

  private Stream<String> files() {
    return tool.calls().before(read.probe()).stream()
        .filter(step -> !step.probe().has(Surroundings.Trait.SHELL_LINE))
        .flatMap(step -> Disk.writtenBy(step).limit(2))
        .distinct()
        .limit(MAX_FILES);
  }

  Judgement judge() {
    return Judgement.worst(
        files().flatMap(path -> Stream.of(true, false).map(half -> judge(path, half))));
  }

  private Judgement judge(String path, boolean half) {
    String file = ShellWords.path(path);
    return new Disk(tool)
        .prepared(
            read.probe(),
            half ? "truncate -s $(($(wc -c < " + file + ") / 2)) -- " + file : ": > " + file)
        .map(tool::run)
        .filter(run -> read.with(run).isConclusive() || run.ownRequests().isEmpty())
        .map(
            run ->
                Symptoms.crash(run)
                    .<Judgement>map(
                        crash ->
                            Fault.breaks(
                                    Fault.DAMAGED_FILE,
                                    run,
                                    "crashes when its "
                                        + path
                                        + " is "
                                        + (half ? "cut in half" : "empty")
                                        + ": "
                                        + crash,
                                    Repro.Show.OUTPUT)
                                .fix(
                                    "Catch the error of reading this file. Name the file, and say how to mend it or make it anew."))
                    .orElse(Judgement.held(run)))
        .orElse(Judgement.NOTHING);
  }
}
