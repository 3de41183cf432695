package dev.anc.explore;

import dev.anc.diagnose.Need;
import dev.anc.diagnose.RunKind;
import dev.anc.evidence.Command;
import dev.anc.evidence.Progress;
import dev.anc.evidence.Proof;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * More tries for a command that did not work by itself, with the help of those that did.
 *
 * @param solutions the best so far of each command; it does not change during a wave
 */
record LaterTries(
    List<Command> callable, Map<Command, Solution> solutions, States states, Caller caller) {
  private static final int MAX_OTHERS_BEFORE = 3;

  /** As {@code stop} after {@code start}. */
  Optional<Solution> afterItsCounterpart(Command command) {
    Solution failed = solutions.get(command);
    if (failed == null
        || !failed.best().passedTheParser()
        || failed.progress() == Progress.REACHED_SERVER) {
      return Optional.empty();
    }
    Branch own = states.of(command);
    return callable.stream()
        .filter(
            earlier -> !own.includes(earlier) && Counterparts.comesBefore(earlier, failed.best()))
        .limit(2)
        .flatMap(
            earlier ->
                Optional.ofNullable(solutions.get(earlier))
                    .or(() -> states.of(earlier).solve(earlier))
                    .stream())
        .filter(step -> step.best().proof() == Proof.CHANGED_FILES)
        .findFirst()
        .flatMap(step -> after(own, step))
        .flatMap(after -> after.solver().solveAgain(command, after.context()))
        .filter(
            later ->
                later.progress().compareTo(failed.progress()) > 0
                    || later.best().worked()
                    || later.best().diagnosis().kind() == RunKind.CRASHED);
  }

  /** Its best call once more, after each of a few other commands that have changed files. */
  Optional<Solution> afterAnyOther(Command command) {
    Branch own = states.of(command);
    return local(command)
        .filter(failed -> failed.best().passedTheParser())
        .flatMap(
            failed ->
                callable.stream()
                    .filter(
                        earlier ->
                            !own.includes(earlier) && Counterparts.mayComeBefore(earlier, command))
                    .flatMap(earlier -> Stream.ofNullable(solutions.get(earlier)))
                    .filter(step -> step.best().proof() == Proof.CHANGED_FILES)
                    .limit(MAX_OTHERS_BEFORE)
                    .flatMap(step -> after(own, step).stream())
                    .map(after -> failed.draft().in(after.context()))
                    .flatMap(draft -> own.solver().ifItWorks(draft, 1).stream())
                    .findFirst());
  }

  /** From the start, with the settings that have taken the most other commands to their server. */
  Optional<Solution> whereOthersReachedAServer(Command command) {
    return local(command)
        .filter(
            failed ->
                failed.progress() == Progress.FAILED
                    && failed.best().diagnosis().question().isEmpty())
        .flatMap(
            failed ->
                new Loans(all().filter(each -> !each.best().run().ownRequests().isEmpty()).toList())
                    .signIn(failed)
                    .flatMap(context -> states.of(command).solver().solve(command, context))
                    .filter(later -> later.progress().atLeast(Progress.REACHED_SERVER)));
  }

  private Stream<Solution> all() {
    return callable.stream().flatMap(other -> Stream.ofNullable(solutions.get(other)));
  }

  /** With one of the {@link Loans}. */
  Optional<Solution> withALoan(Command command) {
    Branch own = states.of(command);
    Loans loans =
        new Loans(
            all()
                .filter(each -> each.best().worked() && each.best().run().ownRequests().isEmpty())
                .toList());
    return local(command)
        .flatMap(
            failed ->
                Stream.<Supplier<Stream<Draft>>>of(
                        () -> loans.files(failed.draft()),
                        () -> loans.options(failed.draft()),
                        () -> loans.inputs(failed),
                        () -> loans.surroundings(failed, own.values()),
                        () -> withProducts(loans, failed, own))
                    .flatMap(drafts -> firstThatWorks(own, drafts.get().toList()).stream())
                    .findFirst());
  }

  private static Optional<Solution> firstThatWorks(Branch branch, List<Draft> drafts) {
    return drafts.stream()
        .flatMap(draft -> branch.solver().ifItWorks(draft, 2).stream())
        .findFirst();
  }

  private Stream<Draft> withProducts(Loans loans, Solution failed, Branch own) {
    return loans
        .products(failed)
        .flatMap(
            product ->
                Loans.withInputFile(failed.draft(), product.getValue())
                    .flatMap(
                        fed -> after(own, product.getKey()).map(after -> fed.in(after.context())))
                    .stream());
  }

  /**
   * Its failure, unless that lies with a server, or with the machine and no secret would get round
   * it.
   */
  private Optional<Solution> local(Command command) {
    return Optional.ofNullable(solutions.get(command))
        .filter(
            failed ->
                failed.best().run().ownRequests().isEmpty()
                    && !failed.best().run().stopped()
                    && (!failed.best().diagnosis().has(Need.OfTheMachine.class)
                        || failed.best().diagnosis().has(Need.Credential.class)));
  }

  private Optional<Branch> after(Branch branch, Solution step) {
    return caller
        .kept(step.draft())
        .map(
            run -> {
              Branch after = branch.fork();
              after.take(new Solution(step.draft(), step.best().with(run)));
              return after;
            });
  }
}
