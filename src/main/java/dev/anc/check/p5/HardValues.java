package dev.anc.check.p5;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.evidence.JsonRuns;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Run;
import dev.anc.sequence.Link;
import dev.anc.sequence.Links;
import dev.anc.sequence.Marks;
import dev.anc.sequence.Step;
import dev.anc.text.Escapes;
import dev.anc.text.Json;
import dev.anc.text.Words;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Writes texts that are hard to store, and reads each back. */
record HardValues(Link link) {
  private static final String TWO_BACKSLASHES = "\\\\";
  private static final List<String> PIECES = List.of(TWO_BACKSLASHES, "\"", "'", "é日", "$1");

  /** Whatever else a store makes of these, it has no need to. */
  private static final List<String> HARMLESS = List.of(" ", "+");

  private static final Set<String> INTERPRETS =
      Words.set("escape escapes escaped regex regexp pattern template markdown html expression");

  Judgement judge() {
    Optional<Step> control = link.shows(Marks.FIRST);
    if (control.isEmpty()
        || !Collections.disjoint(Words.of(link.field().description()), INTERPRETS)) {
      return Judgement.NOTHING;
    }
    String all = Marks.around(String.join("", PIECES)) + "\\";
    Optional<Step> together =
        link.plant(all).filter(step -> texts(link.look(step)).anyMatch(text -> text.contains(all)));
    return together
        .map(step -> Judgement.held(control.get().run()))
        .orElseGet(
            () ->
                Judgement.worst(
                    Stream.concat(
                        Stream.concat(
                                PIECES.stream().map(Marks::around),
                                Stream.of(Marks.around("") + "\\"))
                            .map(this::alone),
                        Stream.of(Judgement.held(control.get().run())))));
  }

  private Judgement alone(String value) {
    Optional<Step> written = link.plant(value).filter(step -> isLost(link, step, value));
    if (written.isEmpty()
        || isAnnounced(written.get().run(), link.look(written.get()))
        || foldsNames()
        || !new Links(link.tool())
            .alike(link)
            .allMatch(other -> isLost(other, written.get(), value))) {
      return Judgement.NOTHING;
    }
    Run read = link.look(written.get());
    return Fault.after(
        written.get().run(),
        "changed",
        read,
        read.succeeded()
            ? shown(read).map(text -> "shows " + Quote.of(text)).orElse("does not show it")
                + ", where "
                + Quote.of(value)
                + " was written"
            : read.outcome());
  }

  /** JSON must have it as it is. Text may quote it in any way, which never makes it shorter. */
  private static boolean isLost(Link link, Step written, String value) {
    Run read = link.look(written);
    if (read.stopped()
        || !written.changedSomething()
        || texts(read).anyMatch(text -> Marks.isIn(text, value))) {
      return false;
    }
    return !read.succeeded()
        || shown(read)
            .filter(
                text ->
                    !JsonRuns.valuesIn(read.out()).isEmpty()
                        ? mayBeEncoded(text, value)
                        : text.length() >= value.length()
                            && !text.contains("\ufffd")
                            && !text.contains("??"))
            .isEmpty();
  }

  /** A field of JSON may hold another document. */
  private static boolean mayBeEncoded(String text, String value) {
    return Json.quoted(value).contains(text) && text.length() > value.length();
  }

  /** What stands from the mark's opening to its closing, with any backslashes behind that. */
  private static Optional<String> shown(Run read) {
    return texts(read)
        .flatMap(
            text -> {
              int start = text.toLowerCase(Locale.ROOT).indexOf(Marks.OPENING);
              int closing = text.toLowerCase(Locale.ROOT).indexOf(Marks.CLOSING, start);
              if (start < 0 || start >= text.length()) {
                return Stream.empty();
              }
              int end =
                  Math.min(text.length(), (closing < 0 ? start : closing) + Marks.CLOSING.length());
              while (end < text.length() && text.charAt(end) == '\\') {
                end++;
              }
              return Stream.of(text.substring(start, end));
            })
        .max(Comparator.comparing(String::length));
  }

  /** The write has said what it made of the value. */
  private static boolean isAnnounced(Run write, Run read) {
    return shown(read).isPresent()
        && shown(write).equals(shown(read))
        && !write.probe().args().stream().anyMatch(word -> word.endsWith(shown(read).get()));
  }

  /** Whether it changes harmless characters too. */
  boolean foldsNames() {
    return HARMLESS.stream()
        .map(Marks::around)
        .anyMatch(
            value ->
                link.plant(value)
                    .filter(
                        step -> texts(link.look(step)).noneMatch(text -> Marks.isIn(text, value)))
                    .isPresent());
  }

  /** The strings and keys of its JSON, or else all that it printed. */
  private static Stream<String> texts(Run run) {
    List<JsonNode> values = JsonRuns.valuesIn(run.out());
    return values.isEmpty()
        ? Stream.of(Escapes.strip(run.out()))
        : values.stream().flatMap(HardValues::texts);
  }

  private static Stream<String> texts(JsonNode value) {
    return value.isTextual()
        ? Stream.of(value.asText())
        : Stream.concat(
            value.propertyStream().map(Map.Entry::getKey),
            value.valueStream().flatMap(HardValues::texts));
  }
}
