package dev.anc.report;

import dev.anc.check.Finding;
import dev.anc.scorecard.Cause;
import dev.anc.scorecard.ToolInterface;
import dev.anc.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What an agent should do about a fault that it cannot mend. The words are anc's own. */
final class Traps {
  private static final Map<String, String> BY_KINDS =
      Map.ofEntries(
          Map.entry("question still-asks", "it asks a question, and waits or gives up"),
          Map.entry("editor", "it opens an editor"),
          Map.entry(
              "hang help-hangs held stalls ignores-sigterm",
              "it may not end; run it with a time limit"),
          Map.entry("reads-stdin", "it waits on an open stdin; give it /dev/null"),
          Map.entry("no-timeout", "it waits for a silent server; run it with a time limit"),
          Map.entry("pager", "it starts a pager on a pipe; set PAGER=cat"),
          Map.entry("writes sends", "its dry run changes things"),
          Map.entry("works", "asking for its help does its work"),
          Map.entry("read-writes", "it changes files, although it is a read"),
          Map.entry(
              "sent-twice",
              "after a gateway error it may create the record twice; look before you go on"),
          Map.entry("secret", "it may print a secret that it was given"),
          Map.entry("lost-write", "calls at the same time lose writes; make one after the other"),
          Map.entry(
              "wipes-settings",
              "it overwrites a settings file that has a syntax error; keep a copy"),
          Map.entry("loses-input", "it destroys an input file that is also named as the output"),
          Map.entry("old-tail", "it leaves the end of an older output file; remove that first"),
          Map.entry(
              "changed spoils-others",
              "it does not store quotes, backslashes or line breaks safely; read the value back"),
          Map.entry(
              "exit-0 partly-failed sigterm-exit-0 not-updated not-deleted",
              "it may exit 0 after a failure; read its output, and check the result"),
          Map.entry("accepted any-command any-value", "a mistyped word is accepted in silence"),
          Map.entry(
              "filter-ignored limit-ignored",
              "it ignores a filter or a limit; apply that yourself"),
          Map.entry(
              "drops-a-value extra-operand",
              "it heeds only one of several values; give one in each call"),
          Map.entry("first-page", "it shows only the first page, and does not say so"),
          Map.entry("cut cut-when-grown cut-value", "it cuts its output short on a pipe"),
          Map.entry(
              "not-json no-json misfit forced-colour terminal encoding",
              "its JSON does not always parse or fit"),
          Map.entry(
              "type-changes differs-from-list",
              "the types in its JSON change, as from a list to null"),
          Map.entry("crash fails read-only-home no-restart", "some correct calls crash or fail"),
          Map.entry("option-refused example mention", "it rejects something that its help shows"));

  private static final Set<String> SPARED_BY_AN_OPTION = Words.set("question editor");

  private Traps() {}

  /** Where the call that worked has an option that the faulty one lacked, that is the advice. */
  static Optional<String> of(Cause cause, ToolInterface recorded) {
    Finding finding = cause.first().finding();
    List<String> working =
        recorded.entry(finding.command()).map(ToolInterface.Entry::call).orElse(List.of());
    List<String> more =
        options(working)
            .filter(
                option ->
                    SPARED_BY_AN_OPTION.contains(finding.kind())
                        && options(finding.steps()).noneMatch(option::equals))
            .toList();
    return BY_KINDS.entrySet().stream()
        .filter(each -> Words.set(each.getKey()).contains(finding.kind()))
        .findFirst()
        .map(
            each ->
                more.isEmpty()
                    ? "In " + Figures.some(cause.commands()) + ", " + each.getValue() + "."
                    : "In "
                        + Figures.some(List.of(finding.command()))
                        + ", pass "
                        + Figures.some(more)
                        + ", or "
                        + each.getValue()
                        + "."
                        + (cause.otherCommands().isEmpty()
                            ? ""
                            : " So it does in " + Figures.some(cause.otherCommands()) + "."));
  }

  private static Stream<String> options(List<String> steps) {
    return steps.stream()
        .skip(Math.max(0, steps.size() - 1))
        .flatMap(line -> Stream.of(line.split("[ =]", -1)))
        .filter(word -> word.length() > 1 && word.startsWith("-"));
  }
}
