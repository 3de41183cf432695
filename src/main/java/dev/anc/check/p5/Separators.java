package dev.anc.check.p5;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.evidence.Arguments;
import dev.anc.evidence.Run;
import dev.anc.sequence.Link;
import dev.anc.sequence.Links;
import dev.anc.sequence.Marks;
import dev.anc.sequence.Step;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Writes a text with a comma, and one with a line break. A tool may split the first into a list,
 * and fold the second or show its first line in a list.
 */
record Separators(Link link) {

  Judgement judge() {
    return link.shows(Marks.FIRST).isEmpty()
        ? Judgement.NOTHING
        : Judgement.worst(Stream.of(',', '\n').map(this::judge));
  }

  private Judgement judge(char separator) {
    Optional<Step> written =
        link.plant(Marks.around(String.valueOf(separator))).filter(Step::changedSomething);
    if (written.isEmpty()
        || flaw(link.look(written.get()), separator).isEmpty()
        || new HardValues(link).foldsNames()) {
      return Judgement.NOTHING;
    }
    Step step = written.get();
    List<Link> all = new Links(link.tool()).alike(link).toList();
    Run read = link.look(step);
    boolean mayBeAFirstLine =
        separator == '\n'
            && Marks.isShown(read, Marks.OPENING)
            && !Marks.isShown(read, Marks.CLOSING)
            && all.stream().allMatch(each -> Arguments.of(each.read().call()).operands().isEmpty());
    return mayBeAFirstLine
            || all.stream().anyMatch(each -> flaw(each.look(step), separator).isEmpty())
        ? Judgement.NOTHING
        : Fault.after(step.run(), "changed", read, flaw(read, separator).orElseThrow());
  }

  private static Optional<String> flaw(Run read, char separator) {
    String where = "what was written behind the " + (separator == ',' ? "comma" : "line break");
    if (!read.succeeded()) {
      return Optional.of(read.outcome()).filter(outcome -> read.failed());
    }
    if (!Marks.isShown(read, Marks.CLOSING)) {
      return Optional.of("does not show " + where);
    }
    List<JsonNode> opening = holders(read, Marks.OPENING);
    List<JsonNode> closing = holders(read, Marks.CLOSING);
    if (opening.isEmpty()
        || closing.isEmpty()
        || opening
            .get(0)
            .valueStream()
            .anyMatch(
                field ->
                    Marks.isIn(field.asText(), Marks.OPENING)
                        && Marks.isIn(field.asText(), Marks.CLOSING))) {
      return Optional.empty();
    }
    boolean isOneRecord = !Collections.disjoint(opening, closing);
    return separator == ','
        ? Optional.of("shows " + where + " in another field").filter(flaw -> isOneRecord)
        : Optional.of("shows " + where + " as another record").filter(flaw -> !isOneRecord);
  }

  /** The objects of its JSON that have this in a field. */
  private static List<JsonNode> holders(Run read, String half) {
    return Marks.recordsIn(read, text -> Marks.isIn(text, half));
  }
}
