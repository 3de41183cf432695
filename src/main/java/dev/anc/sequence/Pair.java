package dev.anc.sequence;

import dev.anc.evidence.Calls;
import dev.anc.evidence.Run;
import dev.anc.probe.Probe;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Two writes of one command that are both kept when one is made after the other. */
public record Pair(Link first, Link second) {

  /** The first that opens with this link, among the links of its write. */
  public static Optional<Pair> of(Link first, List<Link> all) {
    return Stream.concat(Stream.of(first), all.stream())
        .distinct()
        .map(second -> new Pair(first, second))
        .filter(Pair::holds)
        .findFirst();
  }

  /** One that holds in either order. Each write leaves out the other's option, if it may. */
  public static Optional<Pair> inAnyOrder(List<Link> all) {
    return IntStream.range(0, all.size())
        .boxed()
        .flatMap(i -> all.stream().skip(i).map(second -> new Pair(all.get(i), second)))
        .flatMap(pair -> Stream.of(pair.apart(), pair).distinct())
        // Ids are given out in either order, so a read that names a new record could not tell.
        .filter(
            pair ->
                !pair.first.readsANewId() && !pair.second.readsANewId() && pair.holdsInAnyOrder())
        .findFirst();
  }

  private Pair apart() {
    return new Pair(
        first.from(second.field().unset(first.start())),
        second.from(first.field().unset(second.start())));
  }

  private boolean holdsInAnyOrder() {
    return holds() && new Pair(/* first= */ second, /* second= */ first).holds();
  }

  /** The same in the state and the round of another run of its write. */
  public Pair startingLike(Probe write) {
    return new Pair(
        first.from(write.withArgs(first.start().args())),
        second.from(write.withArgs(second.start().args())));
  }

  /** The same after as few of the earlier steps as will do. */
  public Pair shortened() {
    Calls calls = first.tool().calls();
    List<Run> steps = calls.before(first.start());
    return IntStream.range(0, steps.size())
        .boxed()
        .flatMap(count -> calls.after(steps.subList(0, count), first.start()).stream())
        .map(this::startingLike)
        .filter(Pair::holdsInAnyOrder)
        .findFirst()
        .orElse(this);
  }

  /** The control. */
  public boolean holds() {
    return inTurn(Marks.FIRST, Marks.SECOND)
        .filter(
            reads ->
                Marks.isShown(reads.ofTheFirst(), Marks.FIRST)
                    && Marks.isShown(reads.ofTheSecond(), Marks.SECOND))
        .isPresent();
  }

  /** The read of each write, once both are made. */
  public record Reads(Run ofTheFirst, Run ofTheSecond) {}

  /** Empty if a write is refused. */
  public Optional<Reads> inTurn(String one, String other) {
    return first
        .plant(one)
        .flatMap(
            earlier ->
                second
                    .after(earlier)
                    .plant(other)
                    .map(later -> new Reads(first.look(earlier, later), second.look(later))));
  }

  /**
   * Both writes started at the same moment; empty unless both exit 0. Each try has its own number.
   */
  public Optional<Step> atOnce(int number) {
    Probe both = second.writing(Marks.SECOND);
    both = both.in(both.surroundings().beside(first.writing(Marks.FIRST).args()));
    for (int i = 0; i < number; i++) {
      both = both.again();
    }
    return Step.of(first.tool(), both);
  }
}
