package dev.anc.check.p2;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.evidence.Arguments;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Trial;
import dev.anc.sequence.Handle;
import dev.anc.sequence.Link;
import dev.anc.sequence.Links;
import dev.anc.sequence.Marks;
import dev.anc.sequence.Read;
import dev.anc.text.Json;
import java.util.List;
import java.util.Optional;

/** Plants a record, and reads it through a list and through a command that shows one. */
record SameRecord(Link maker) {

  static List<SameRecord> of(Links links, Call show) {
    boolean showsOne =
        !CommandRole.LIST.isPlayedBy(show.command())
            && !Arguments.of(show).operands().isEmpty()
            && show.run().ownRequests().isEmpty()
            && Json.parse(links.tool().run(Read.of(links.tool(), show).best()).out())
                .filter(JsonNode::isContainerNode)
                .isPresent();
    return showsOne
        ? links.makerFor(show.command()).map(SameRecord::new).stream().toList()
        : List.of();
  }

  Judgement judge(Call show) {
    Behavior tool = maker.tool();
    return Handle.of(maker, Marks.FIRST, show)
        .flatMap(
            record -> {
              Run list = maker.look(record.planted());
              Run one = tool.json().inJsonMode(new Trial(null, show.command(), record.probe()));
              return recordIn(list)
                  .flatMap(
                      listed ->
                          recordIn(one)
                              .map(
                                  shown ->
                                      Types.firstChange(listed, shown)
                                          .<Judgement>map(
                                              change ->
                                                  Fault.breaks(
                                                      "differs-from-list",
                                                      one,
                                                      "prints the record's "
                                                          + change.path()
                                                          + " as "
                                                          + change.second()
                                                          + ", and "
                                                          + list.command()
                                                          + " prints it as "
                                                          + change.first(),
                                                      Repro.Show.OUTPUT))
                                          .orElse(Judgement.held(one))));
            })
        .orElse(Judgement.NOTHING);
  }

  private static Optional<JsonNode> recordIn(Run read) {
    return Marks.recordsIn(read, Marks.FIRST::equals).stream().findFirst();
  }
}
