package dev.anc.check.p5;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.CommandFacts;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rank;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.TrialRun;
import dev.anc.probe.FileChange;
import dev.anc.target.Scenario;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;

final class ReadsDoNotWrite extends BehavioralCheck {
  ReadsDoNotWrite() {
    super(
        Rule.must("p5-read-write-distinction", "Reads can be told from writes")
            .covers("p5-must-read-write-distinction")
            .why(
                "An agent retries and explores with reads freely. It must be able to tell which commands those are.")
            .how(
                "No read-only call may change the working directory. In a tool that writes, most commands must have a telling name or a summary, and none named as a read may be summarised as destroying.")
            .blindSpot("Writes outside the working directory, and summaries that mislead.")
            .fix(
                "Name commands by what they do (`list`, `show`; `add`, `delete`), start each summary with that verb, and keep reads from changing any file."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    Optional<Outcome> writing =
        Survey.of(tool, tool.calls().reads(), ReadsDoNotWrite::judge).miss();
    if (writing.isPresent()) {
      return writing.get();
    }
    CommandTree commands = tool.commands();
    List<Command> leaves = commands.subcommands().filter(Command::isLeaf).toList();
    for (Command command : leaves) {
      if (CommandRole.soundsReadOnly(command.name())
          && CommandRole.DESTRUCTIVE.isPlayedBy(CommandRole.verb(command.summary()), "")) {
        return Outcome.lacking(
                command.shown()
                    + " is named as a read, and its summary is "
                    + Quote.of(command.summary()),
                command)
            .inferred();
      }
    }
    List<Command> writes = commands.leaves(CommandRole.WRITE);
    if (writes.isEmpty()
        && tool.trials().declared(Scenario.Kind.WRITE).isEmpty()
        && leaves.stream().noneMatch(new CommandFacts(tool)::writes)) {
      return Outcome.notApplicable("no write command is listed or declared");
    }
    List<Command> opaque = leaves.stream().filter(ReadsDoNotWrite::isOpaque).toList();
    if (opaque.size() * 2 > leaves.size()) {
      return Outcome.lacking(
              "neither name nor summary tells whether these write: " + Command.list(opaque),
              commands.root())
          .inferred();
    }
    List<Run> reads = tool.trials().goodReads().stream().map(TrialRun::run).toList();
    if (!reads.isEmpty()) {
      return Outcome.observed("the working directory is unchanged by " + Run.commands(reads));
    }
    return writes.isEmpty()
        ? Outcome.unverified(tool.trials().howToGetReads())
        : Outcome.inferred("names or summaries mark the writes: " + Command.list(writes));
  }

  /**
   * A tool may keep its books in a hidden folder, and a command that is told where to write may do
   * so.
   */
  private static Judgement judge(Call read) {
    Run run = read.run();
    List<FileChange> changes =
        Effects.lasting(run).stream()
            .filter(change -> change.area() == FileChange.Area.WORK)
            .filter(
                change ->
                    !read.isMadeUp()
                        || (CommandRole.soundsReadOnly(read.command().name())
                            && !change.path().startsWith(".")
                            && !isAnnounced(change, read.command())
                            && read.probe().args().stream()
                                .noneMatch(arg -> arg.contains(change.path()))))
            .toList();
    return changes.isEmpty()
        ? Judgement.held(run)
        : Fault.breaks(
                "read-writes", run, "is a read, and " + Effects.describe(changes), Repro.Show.FILES)
            .doing(
                changes.stream().anyMatch(change -> change.kind() != FileChange.Kind.CREATED)
                    ? Rank.Harm.LOSES_DATA
                    : Rank.Harm.NOISE);
  }

  /** As by "Fetch the flags and save them to a file". */
  private static boolean isAnnounced(FileChange change, Command command) {
    return change.kind() == FileChange.Kind.CREATED
        && Words.of(command.summary()).stream()
            .dropWhile(word -> !word.equals("to") && !word.equals("into"))
            .limit(4)
            .anyMatch("file"::equals);
  }

  private static boolean isOpaque(Command command) {
    return command.summary().isBlank()
        && !CommandRole.READ.isPlayedBy(command)
        && !CommandRole.WRITE.isPlayedBy(command);
  }
}
