package dev.anc.explore;

import dev.anc.diagnose.Activity;
import dev.anc.diagnose.RunKind;
import dev.anc.diagnose.Sign;
import dev.anc.evidence.Call;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Intent;
import dev.anc.evidence.Proof;
import dev.anc.evidence.Run;
import dev.anc.probe.Backend;
import dev.anc.probe.service.Exchange;
import dev.anc.probe.service.Markers;
import dev.anc.text.Escapes;
import dev.anc.text.Printable;
import dev.anc.text.Words;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells whether a call that asked its server did its work. */
record ClientControls(Contrast differs, SharedHabits habits, Draft draft, Call call) {
  /** A table with a whole record in one cell has very long rules above its first value. */
  private static final int MAX_COMPARED = 400_000;

  private static final Set<String> FETCHES = Words.set("fetch download lookup retrieve");

  Proof proof() {
    boolean isAWrite = CommandRole.WRITE.isPlayedBy(call.command());
    // A read may ask by POST, and a write may go to a path that sounds like a question.
    boolean mayOnlyAsk =
        call.command()
                .lineage()
                .anyMatch(
                    each ->
                        CommandRole.READ.isPlayedBy(each)
                            && (each.isLeaf() || CommandRole.soundsReadOnly(each.name())))
            || call.command().isNamedWith(FETCHES)
            || call.diagnosis().shows(Sign.NO_AMOUNT)
            || call.diagnosis().shows(Sign.FINDS_NONE);
    boolean changedSomething =
        (isAWrite || !mayOnlyAsk)
            && accepted()
                .map(Exchange::request)
                .filter(request -> !Activity.isCalledARead(request))
                .anyMatch(isAWrite ? Exchange::isAWrite : Activity::changesSomething);
    if (changedSomething) {
      if (draft.hasNothingToSet()) {
        return Proof.NONE;
      }
      return differs.sendsItsInput() ? Proof.LACKED_INPUT : Proof.CHANGED_SERVER;
    }
    if (isAWrite || call.diagnosis().kind() != RunKind.CLEAN) {
      return Proof.NONE;
    }
    if (showsAMarker() || showsATrueValue()) {
      return accepted().anyMatch(each -> each.request().mutates()) && differs.sendsItsInput()
          ? Proof.LACKED_INPUT
          : Proof.SHOWED_DATA;
    }
    return onlyWantsAYes() ? Proof.ANSWER_DIFFERS : Proof.NONE;
  }

  /** A command that checks something has no data to show, but fails when its server does. */
  private boolean onlyWantsAYes() {
    return Intent.findsFault(call.command())
        && accepted().findAny().isPresent()
        && differs.tool().run(call.probe().withStandIn(new Backend.Answers(500))).failed();
  }

  private Stream<Exchange> accepted() {
    return call.run().ownExchanges().stream()
        .filter(each -> each.status() > 0 && each.status() < 300);
  }

  private boolean showsAMarker() {
    List<String> markers =
        shown(Stream.of(Markers.TEXT, Integer.toString(Markers.NUMBER), Markers.TIME));
    // A text is the server's unless an earlier step has stored it; a number may be anyone's.
    return (markers.contains(Markers.TEXT) && draft.context().isEmpty())
        ? accepted().findAny().isPresent()
        : needsTheAnswer(markers);
  }

  private boolean showsATrueValue() {
    return needsTheAnswer(shown(accepted().flatMap(each -> each.values().stream())));
  }

  /** Those of these values that it prints, and was not given. */
  private List<String> shown(Stream<String> values) {
    String printed = printed(call.run());
    String given = call.run().typed();
    return values.filter(value -> printed.contains(value) && !given.contains(value)).toList();
  }

  /** Whether one of them is rarer or gone when the server's answers are empty. */
  private boolean needsTheAnswer(List<String> shown) {
    if (shown.isEmpty()) {
      return false;
    }
    String control = printed(differs.tool().run(call.probe().withStandIn(Backend.named("ok"))));
    String own = printed(call.run());
    return shown.stream().anyMatch(value -> count(value, control) < count(value, own));
  }

  private static long count(String value, String text) {
    return text.lines().filter(line -> line.contains(value)).count();
  }

  /** A read with nothing on stdout may give its answer on stderr. */
  private String printed(Run run) {
    boolean answersOnStderr =
        call.run().out().isEmpty() && CommandRole.READ.isPlayedBy(call.command());
    return Escapes.strip(Printable.cut(answersOnStderr ? run.err() : run.out(), MAX_COMPARED))
        .lines()
        .filter(line -> !habits.isAGreeting(line))
        .collect(Collectors.joining("\n"));
  }
}
