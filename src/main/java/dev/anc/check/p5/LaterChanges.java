package dev.anc.check.p5;

import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.diagnose.Activity;
import dev.anc.diagnose.Sign;
import dev.anc.evidence.Arguments;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.probe.Probe;
import dev.anc.sequence.Fields;
import dev.anc.sequence.Handle;
import dev.anc.sequence.Link;
import dev.anc.sequence.Links;
import dev.anc.sequence.Marks;
import dev.anc.sequence.Step;
import dev.anc.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Plants a record, updates or deletes it with another command, and reads it again. */
record LaterChanges(Links links, Link maker) {
  private static final Set<String> UPDATES = Words.set("update edit modify change rename");
  private static final Set<String> DELETES = Words.set("delete del remove rm destroy drop");
  private static final Set<String> REMEMBERS = Words.set("log logs history");

  static List<LaterChanges> of(Links links, Call call) {
    boolean isWorthIt =
        (isNamed(call, UPDATES) || isNamed(call, DELETES))
            && !Arguments.of(call).operands().isEmpty();
    return !isWorthIt
        ? List.of()
        : links
            .makerFor(call.command())
            .filter(link -> !isNamed(link.read().call(), REMEMBERS))
            .map(link -> new LaterChanges(links, link))
            .stream()
            .toList();
  }

  /** By the option that is named as the place in which the record was planted. */
  Judgement update(Call call) {
    return Fields.options(call.command())
        .filter(option -> isNamed(call, UPDATES) && option.key().equals(maker.field().key()))
        .findFirst()
        .flatMap(
            option ->
                Handle.of(maker, Marks.FIRST, call)
                    .map(
                        record ->
                            judge(
                                record,
                                option.set(record.probe(), Marks.SECOND),
                                option.set(record.naming(Behavior.MADE_UP), Marks.SECOND),
                                "not-updated")))
        .orElse(Judgement.NOTHING);
  }

  Judgement delete(Call call) {
    return Handle.of(maker, Marks.FIRST, call)
        .filter(record -> isNamed(call, DELETES) && Arguments.of(call).operands().size() == 1)
        .map(
            record -> judge(record, record.probe(), record.naming(Behavior.MADE_UP), "not-deleted"))
        .orElse(Judgement.NOTHING);
  }

  private Judgement judge(Handle record, Probe change, Probe ofNoRecord, String kind) {
    Behavior tool = links.tool();
    Optional<Step> made = Step.of(tool, change);
    if (made.isEmpty()) {
      return Judgement.NOTHING;
    }
    Run run = made.get().run();
    Predicate<Link> isAsBefore =
        link ->
            link.look(record.planted()).out().equals(link.look(record.planted(), made.get()).out());
    if (!isAsBefore.test(maker) || !links.alike(maker).allMatch(isAsBefore)) {
      return Judgement.held(run);
    }
    // The stand-in server does not understand every way to ask for a change.
    boolean isExcused =
        run.ownRequests().stream().anyMatch(Activity::changesSomething)
            || run.diagnosis().question().isPresent()
            || run.diagnosis().shows(Sign.NO_WORK)
            || run.diagnosis().hidesAFailure()
            || (!maker.isRemote() && tool.run(ofNoRecord).succeeded());
    return isExcused
        ? Judgement.NOTHING
        : Fault.breaks(
                kind,
                run,
                "exits 0, and "
                    + maker.look(record.planted(), made.get()).command()
                    + " then prints the record as before",
                Repro.Show.OUTPUT)
            .fix("Store the change before exiting 0, and fail if it could not be made.");
  }

  private static boolean isNamed(Call call, Set<String> verbs) {
    return !Collections.disjoint(Words.of(CommandRole.withItsVerb(call.command())), verbs);
  }
}
