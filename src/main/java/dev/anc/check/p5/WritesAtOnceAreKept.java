package dev.anc.check.p5;

import dev.anc.check.Experiment;
import dev.anc.check.ExploringCheck;
import dev.anc.check.Fault;
import dev.anc.check.Finding;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Exploration;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.probe.Request;
import dev.anc.sequence.Link;
import dev.anc.sequence.Links;
import dev.anc.sequence.Marks;
import dev.anc.sequence.Pair;
import dev.anc.sequence.Step;
import dev.anc.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

final class WritesAtOnceAreKept extends ExploringCheck {
  private static final int FIRST_TRIES = 4;
  private static final int ALL_TRIES = 8;
  private static final Set<String> CREATES = Words.set("new create add insert append");
  private static final Set<String> PRECONDITIONS =
      Words.set("match unmodified etag version revision rev sha");

  WritesAtOnceAreKept() {
    super(
        Rule.should("p5-concurrent-writes", "Writes at the same time are all kept")
            .why(
                "Agents make calls in parallel. If two read the same file and each writes it back, one change is gone, and both exit 0.")
            .how(
                "Finds two writes of a command that a read shows when one is made after the other. Then it starts both at the same moment, four times, and eight if one is lost. Unless one of them fails, the read must show both.")
            .blindSpot(
                "A race with a short window may not show, so a pass has low confidence. Only writes of one command meet each other.")
            .fix(
                "Hold a lock from the read to the write, or use a store that has transactions. To a server, send only what changes. Failing because of the lock is fine."));
  }

  @Override
  protected Outcome judge(Behavior tool, Exploration explored) {
    Links links = new Links(tool);
    Survey survey =
        Survey.sampling(
            tool,
            links.writes(),
            call -> !call.run().ownRequests().isEmpty(),
            (Experiment.ByChance) call -> judge(tool, links.of(call)));
    return survey.outcome(
        () ->
            Outcome.inferred(
                "no write was lost in " + FIRST_TRIES + " tries of " + Run.commands(survey.held())),
        () ->
            noControl(
                explored,
                links.mayExist(),
                "write that a read could show",
                "no read showed two writes that were made one after the other"));
  }

  private static Judgement judge(Behavior tool, List<Link> links) {
    return Pair.inAnyOrder(links)
        .filter(
            pair -> !hasAPrecondition(pair.first().write().run()) && !isOnlyInAHistory(tool, pair))
        .map(pair -> race(tool, pair))
        .orElse(Judgement.NOTHING);
  }

  private static Judgement race(Behavior tool, Pair pair) {
    Call write = pair.first().write();
    boolean isSuspect =
        tool.reach().insistsOn(write.command()) || !losses(pair, FIRST_TRIES).isEmpty();
    List<Run> losses =
        !isSuspect
            ? List.of()
            : Stream.of(pair.shortened(), pair)
                .map(each -> losses(each, ALL_TRIES))
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(List.of());
    if (losses.isEmpty()) {
      return Judgement.held(write.run());
    }
    Run read = losses.get(0);
    String calls =
        Stream.of(pair.first().plant(Marks.FIRST), pair.second().plant(Marks.SECOND))
            .flatMap(Optional::stream)
            .map(step -> step.run().command())
            .collect(Collectors.joining(" and "));
    return new Fault(
            Fault.LOST_WRITE,
            Finding.Impact.BREAKS,
            calls
                + " both exit 0 when they run at once, and then "
                + read.command()
                + (read.succeeded() ? " shows only one of them" : " " + read.outcome())
                + ", in "
                + losses.size()
                + " of "
                + ALL_TRIES
                + " tries",
            null,
            read,
            read.repro(Repro.Show.OUTPUT),
            null)
        .byChance(losses.size() < ALL_TRIES);
  }

  /**
   * Where another read shows just the last of the two, that one is meant to win, unless each makes
   * a record.
   */
  private static boolean isOnlyInAHistory(Behavior tool, Pair pair) {
    return pair.first().field().equals(pair.second().field())
        && Collections.disjoint(Words.of(pair.first().write().command().words()), CREATES)
        && new Links(tool)
            .alike(pair.first())
            .filter(link -> !link.readsANewId())
            .anyMatch(link -> !new Pair(link, link).holds());
  }

  /** One try at a time, so that its two calls have the processors. */
  private static List<Run> losses(Pair pair, int tries) {
    return IntStream.range(0, tries)
        .boxed()
        .flatMap(number -> pair.atOnce(number).stream())
        .flatMap(
            both ->
                Stream.concat(
                        lacking(pair.first(), both, Marks.FIRST),
                        lacking(pair.second(), both, Marks.SECOND))
                    .limit(1))
        .toList();
  }

  private static Stream<Run> lacking(Link link, Step both, String mark) {
    return Stream.of(link.look(both)).filter(read -> !read.stopped() && !Marks.isShown(read, mark));
  }

  /** A real server would refuse the later of the two, and the stand-in server does not. */
  private static boolean hasAPrecondition(Run write) {
    return write.ownRequests().stream()
        .filter(Request::mutates)
        .flatMap(
            request ->
                Stream.concat(
                    request.headers().keySet().stream().filter(name -> name.startsWith("if-")),
                    Stream.of(request.body())))
        .anyMatch(text -> !Collections.disjoint(Words.of(text), PRECONDITIONS));
  }
}
