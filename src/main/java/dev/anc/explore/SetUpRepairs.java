package dev.anc.explore;

import dev.anc.diagnose.Need;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.Trial;
import dev.anc.probe.Probe;
import dev.anc.probe.Surroundings;
import java.util.List;
import java.util.stream.Stream;

/** Repairs that make another call first. */
record SetUpRepairs(Behavior tool, Values values) {
  Stream<Draft> repository(Draft draft, Call call) {
    return after(
        draft,
        call.diagnosis()
            .needs(Need.Repository.class)
            .map(need -> Trial.GIT_REPOSITORY.startingLike(draft.context().probe())));
  }

  /** The call of the tool that its message suggests. */
  Stream<Draft> suggested(Draft draft, Call call) {
    Context context = draft.context();
    return after(
        draft,
        call.diagnosis()
            .needs(Need.SetUp.class)
            .map(Need.SetUp::args)
            .filter(args -> call.passedTheParser() && isAllowed(args, draft.command()))
            .map(
                args -> {
                  Command command = tool.commands().commandOf(args);
                  return args.equals(command.path())
                      ? values.draft(command, context).probe()
                      : context.probe().withArgs(args);
                }));
  }

  private boolean isAllowed(List<String> args, Command failing) {
    Command suggested = tool.commands().commandOf(args);
    return !suggested.equals(failing)
        && tool.scope().allows(args)
        && tool.scope().allows(suggested.path())
        && !CommandRole.soundsDestructive(args)
        && !CommandRole.SIGN_IN.isPlayedBy(suggested);
  }

  private Stream<Draft> after(Draft draft, Stream<Probe> steps) {
    Context context = draft.context();
    List<List<String>> taken =
        tool.calls().before(context.probe()).stream().map(step -> step.probe().args()).toList();
    try {
      return steps
          .filter(step -> !taken.contains(step.args()))
          .limit(2)
          .map(step -> context.after(tool.run(step.with(Surroundings.Trait.KEPT))))
          .filter(after -> !after.equals(context))
          .findFirst()
          .map(draft::in)
          .stream();
    } catch (MissingEvidence cutOff) {
      return Stream.empty();
    }
  }
}
