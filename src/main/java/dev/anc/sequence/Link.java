package dev.anc.sequence;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Ids;
import dev.anc.evidence.Run;
import dev.anc.probe.Probe;
import java.util.List;
import java.util.Optional;

/**
 * A place of a write, and a read that shows what is put there.
 *
 * @param write the call that exploring found, whose ids the read may name
 * @param start that call in the state in which sequences begin
 */
public record Link(Behavior tool, Call write, Probe start, Field field, Read read) {

  /** The same link with another form or state of its write. */
  public Link from(Probe other) {
    return new Link(tool, write, other, field, read);
  }

  /** The same link in the state that a step left. */
  public Link after(Step step) {
    return from(step.then(start));
  }

  public Link through(Read other) {
    return new Link(tool, write, start, field, other);
  }

  public Probe writing(String value) {
    return field.set(start, value);
  }

  /** Empty if the write is refused. */
  public Optional<Step> plant(String value) {
    return Step.of(tool, writing(value));
  }

  /** The read of what this step wrote. */
  public Run look(Step planted) {
    return look(planted, planted);
  }

  /** The read of what one step wrote, after a later one. */
  public Run look(Step planted, Step later) {
    return tool.run(reading(planted, later));
  }

  public Probe reading(Step planted, Step later) {
    return later.then(Ids.renamed(read.best(), write.run(), planted.run()));
  }

  /** The write of this mark, if the read then shows it. */
  public Optional<Step> shows(String mark) {
    return plant(mark)
        .filter(Step::changedSomething)
        .filter(step -> Marks.isShown(look(step), mark));
  }

  /** The last of these writes, made one after another, if the read then shows them all. */
  public Optional<Step> showsAll(List<String> marks) {
    Optional<Step> last = plant(marks.get(0));
    for (String mark : marks.subList(1, marks.size())) {
      last = last.flatMap(step -> after(step).plant(mark));
    }
    return last.filter(step -> marks.stream().allMatch(mark -> Marks.isShown(look(step), mark)));
  }

  /** Whether the state is in the stand-in server. */
  public boolean isRemote() {
    return !write.run().ownRequests().isEmpty();
  }

  /** Whether the read names a record by an id that the write gives out. */
  public boolean readsANewId() {
    return Ids.printedBy(write.run()).stream()
        .anyMatch(id -> read.best().args().contains(id) && !write.probe().args().contains(id));
  }
}
