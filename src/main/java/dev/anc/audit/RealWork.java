package dev.anc.audit;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Run;
import dev.anc.target.Scenario;
import dev.anc.text.Printable;
import dev.anc.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whether some command was seen to do more than print a fixed word. A badge needs that. */
record RealWork(Behavior tool) {
  private static final int MAX_WORDS_OF_A_STOCK_ANSWER = 6;

  /** Commands and options that only describe the tool, several of which the checks ask for. */
  private static final Pattern ABOUT_ITSELF =
      Pattern.compile(
          "-*(?:examples?|(?:output-|json-)?schemas?|skills?|docs?|man|guide|emit-spec|spec|version|about)");

  private static final Pattern JSON_FRAME =
      Pattern.compile("\"[^\"]*+\"\\s*+:|\\b(?:true|false|null)\\b");

  boolean wasSeen() {
    List<Call> calls =
        Stream.of(
                tool.calls().declared(Scenario.Kind.READ, Scenario.Kind.WRITE),
                tool.calls().reads(),
                tool.explored().calls().stream())
            .flatMap(each -> each)
            .filter(call -> !isAboutItself(call))
            .toList();
    Map<Command, List<Call>> byCommand =
        calls.stream().collect(Collectors.groupingBy(Call::command));
    Map<String, Set<Command>> printers =
        calls.stream()
            .collect(
                Collectors.groupingBy(
                    call -> call.run().out(),
                    Collectors.mapping(Call::command, Collectors.toSet())));
    return calls.stream()
        .filter(Call::completed)
        .anyMatch(
            call ->
                hasAnEffect(call.run())
                    || dependsOnItsInput(call, byCommand.getOrDefault(call.command(), List.of()))
                    || (Words.of(
                                    JSON_FRAME
                                        .matcher(Printable.cut(call.run().out(), 2000))
                                        .replaceAll(" "))
                                .size()
                            > MAX_WORDS_OF_A_STOCK_ANSWER
                        && printers.getOrDefault(call.run().out(), Set.of()).size() == 1));
  }

  private static boolean isAboutItself(Call call) {
    Stream<String> options = call.probe().args().stream().filter(arg -> arg.startsWith("--"));
    return call.trial().isDocumentation()
        || Stream.concat(call.command().path().stream().limit(1), options)
            .anyMatch(ABOUT_ITSELF.asMatchPredicate());
  }

  private boolean hasAnEffect(Run run) {
    return !Effects.beyond(run, tool.help()).isEmpty() || !run.ownRequests().isEmpty();
  }

  /** It answers otherwise in another state, or fails when what it is to work on is missing. */
  private static boolean dependsOnItsInput(Call call, List<Call> others) {
    return others.stream()
        .anyMatch(
            other ->
                other.probe().args().equals(call.probe().args())
                    ? !other.run().out().equals(call.run().out())
                    : other.aim() == Call.Aim.MISSING_INPUT && other.run().failed());
  }
}
