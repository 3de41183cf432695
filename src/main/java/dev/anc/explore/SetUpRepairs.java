package dev.anc.explore;

import dev.anc.diagnose.Need;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Effects;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.PreparedStep;
import dev.anc.evidence.Progress;
import dev.anc.evidence.Run;
import dev.anc.probe.FileChange;
import dev.anc.probe.Probe;
import dev.anc.probe.Surroundings;
import dev.anc.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Repairs that make another call first. */
record SetUpRepairs(Behavior tool, Values values) {
  private static final int MAX_SHOWN_STEPS = 4;
  private static final int PARTS_OF_A_PROJECT = 4;
  private static final Set<String> OF_GIT =
      Words.set("git repository branch commit commits tag tags staged staging remote diverged");
  private static final Set<String> OF_A_DATABASE =
      Words.set("database driver dialect dialects dsn sql connection");

  Stream<Draft> repository(Draft draft, Call call) {
    return after(draft, PreparedStep.GIT_REPOSITORY, call.diagnosis().has(Need.Repository.class));
  }

  /** A tool that works on a repository may need more of it than one commit. */
  Stream<Draft> history(Draft draft, Call call) {
    boolean mayHelp =
        (call.progress() == Progress.FAILED || call.completed())
            && (!Collections.disjoint(call.diagnosis().ownWords(), OF_GIT)
                || call.diagnosis().lookedFor().contains(".git")
                || stepsOf(draft).contains(PreparedStep.GIT_REPOSITORY.probe().args()));
    return after(draft, PreparedStep.GIT_HISTORY, mayHelp);
  }

  /** A tool that releases may only work on the main branch. */
  Stream<Draft> mainBranch(Draft draft, Call call) {
    boolean mayHelp =
        call.diagnosis().ownWords().contains("branch")
            && stepsOf(draft).contains(PreparedStep.GIT_HISTORY.probe().args());
    return after(draft, PreparedStep.GIT_ON_MAIN, mayHelp);
  }

  private Stream<Draft> after(Draft draft, PreparedStep step, boolean mayHelp) {
    return mayHelp
        ? after(draft, Stream.of(step.probe().startingLike(draft.context().probe())))
        : Stream.empty();
  }

  /** A config that the set-up wrote may have a blank for the address of a database. */
  Stream<Draft> database(Draft draft, Call call) {
    boolean mayHelp =
        call.progress() == Progress.FAILED
            && call.probe().surroundings().start() != null
            && !Collections.disjoint(call.diagnosis().ownWords(), OF_A_DATABASE);
    return after(draft, PreparedStep.LOCAL_DATABASE, mayHelp);
  }

  /** A project that was made in a folder of its own is looked for in the working directory. */
  Stream<Draft> project(Draft draft, Call call) {
    boolean mayHelp =
        call.passedTheParser()
            && call.run().ownRequests().isEmpty()
            && draft
                .values()
                .filter(Value::isAFile)
                .noneMatch(file -> call.diagnosis().mentions(file.word()))
            && tool.calls().before(draft.context().probe()).stream()
                .anyMatch(SetUpRepairs::madeAProject);
    return after(draft, PreparedStep.ENTER_PROJECT, mayHelp);
  }

  private static boolean madeAProject(Run step) {
    List<FileChange> made =
        Effects.lasting(step).stream()
            .filter(change -> change.area() == FileChange.Area.WORK)
            .toList();
    return made.size() >= PARTS_OF_A_PROJECT
        && made.stream()
            .allMatch(change -> change.path().contains("/") && !change.path().startsWith("."))
        && made.stream().map(change -> change.path().split("/", 2)[0]).distinct().count() == 1;
  }

  /** After those of these calls of the tool that may be made, and leave something. */
  Draft afterAll(Draft draft, List<List<String>> calls) {
    Draft ready = draft;
    for (List<String> args :
        calls.stream()
            .filter(each -> isAllowed(each, draft.command()))
            // What lies there is the machine's, and differs from one to the next.
            .filter(
                each ->
                    each.stream().noneMatch(word -> word.startsWith("/") || word.contains("=/")))
            .limit(MAX_SHOWN_STEPS)
            .toList()) {
      ready =
          after(ready, Stream.of(ready.context().probe().withArgs(args))).findFirst().orElse(ready);
    }
    return ready;
  }

  private List<List<String>> stepsOf(Draft draft) {
    return tool.calls().before(draft.context().probe()).stream()
        .map(step -> step.probe().args())
        .toList();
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
    List<List<String>> taken = stepsOf(draft);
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
