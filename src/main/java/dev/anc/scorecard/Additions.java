package dev.anc.scorecard;

import dev.anc.check.Finding;
import dev.anc.check.Result;
import dev.anc.check.Status;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a tool has gained since its baseline. What a new feature lacks is no regression. */
record Additions(Set<String> commands, Set<String> options) {

  static Additions between(@Nullable ToolInterface had, @Nullable ToolInterface has) {
    Set<String> commands = new HashSet<>();
    Set<String> options = new HashSet<>();
    if (had != null && has != null) {
      for (ToolInterface.Entry entry : has.commands()) {
        had.entry(entry.command())
            .ifPresentOrElse(
                old ->
                    entry.options().stream()
                        .filter(option -> old.helpRead())
                        .forEach(option -> options.addAll(gained(old, option))),
                () -> commands.add(entry.command()));
      }
    }
    return new Additions(commands, options);
  }

  /** Its names, if it is new or has a new choice. */
  private static List<String> gained(ToolInterface.Entry old, ToolInterface.Option option) {
    boolean isKnown =
        option.names().stream()
            .flatMap(name -> old.option(name).stream())
            .anyMatch(was -> was.choices().containsAll(option.choices()));
    return isKnown ? List.of() : option.names();
  }

  /**
   * Whether the finding is about something new, or its check had nothing to judge before that came.
   */
  boolean explain(Result old, Finding finding) {
    if (finding.isSerious() || (commands.isEmpty() && options.isEmpty())) {
      return false;
    }
    List<String> words =
        Stream.concat(Stream.of(finding.seen()), finding.steps().stream())
            .flatMap(text -> Stream.of(text.split("[ `=,]", -1)))
            .toList();
    return old.status() == Status.SKIP
        || commands.contains(finding.command())
        || !Collections.disjoint(words, options)
        || commands.stream().anyMatch(command -> finding.seen().contains(command + "`"));
  }
}
