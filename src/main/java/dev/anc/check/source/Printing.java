package dev.anc.check.source;

import dev.anc.evidence.Sources;
import dev.anc.source.Fact;
import dev.anc.source.Guard;
import dev.anc.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Where a project prints to stdout. */
final class Printing {
  private static final Pattern OUTPUT_CODE =
      Pattern.compile(
          "output|out|print\\w*|render\\w*|report\\w*|format\\w*|fmt|display|console|terminal|term|ui|tui|views?|presenters?|writers?|emit\\w*|log|logger|logging|messages?|progress|prompts?|help|usage|banner|tables?|colou?rs?|io|iostreams");
  private static final Pattern COMMAND_CODE = Pattern.compile("cli|cmd|commands?");
  private static final Pattern COMMAND_FOLDER =
      Pattern.compile("(?:.*/)?(?:cmd/[^/]+/[^/]+\\.go|(?:sub)?commands/[^/]+/[^/]+)");

  /** The last word says what a file is: a client for reports is no output code. */
  private static final Pattern OTHER_CODE =
      Pattern.compile(".+-(?:client|repository|dao|parser|reader|loader|fetcher|downloader)");

  private static final Pattern OUTPUT_FUNCTION =
      Pattern.compile("(?:output|print|render|display)(?:-.*)?");

  /** A function with this many prints is there to print. */
  private static final int A_REPORT = 3;

  private Printing() {}

  /** The prints outside the entry point, the commands and the code that is named for output. */
  static List<Fact.Print> scattered(Sources sources) {
    Set<String> commandLine = sources.commandLineFiles();
    Set<String> actions =
        sources.all(Fact.CommandAction.class).stream()
            .map(Printing::function)
            .collect(Collectors.toSet());
    Map<String, Boolean> isOutputCode = new HashMap<>();
    return sources.all(Fact.Print.class).stream()
        .filter(print -> !commandLine.contains(print.site().path()))
        .filter(print -> !actions.contains(function(print)))
        .filter(print -> !COMMAND_FOLDER.matcher(print.site().path()).matches())
        .filter(print -> !OUTPUT_FUNCTION.matcher(Words.kebab(print.site().function())).matches())
        .filter(
            print ->
                !isOutputCode.computeIfAbsent(
                    print.site().path(),
                    path -> isNamedForOutput(path) || isNamed(path, COMMAND_CODE)))
        .toList();
  }

  /** Of those, the odd ones in a function whose job is something else. */
  static List<Fact.Print> stray(Sources sources) {
    Set<String> asking =
        sources.all(Fact.Prompt.class).stream().map(Printing::function).collect(Collectors.toSet());
    Map<String, Long> counts =
        sources.all(Fact.Print.class).stream()
            .collect(Collectors.groupingBy(Printing::function, Collectors.counting()));
    return scattered(sources).stream()
        .filter(
            print ->
                counts.getOrDefault(function(print), 0L) < A_REPORT
                    && !asking.contains(function(print)))
        .filter(print -> !sources.isGuarded(print.site(), Guard.DEBUG))
        .toList();
  }

  static boolean isNamedForOutput(String path) {
    return isNamed(path, OUTPUT_CODE);
  }

  private static String function(Fact fact) {
    return fact.site().path() + ":" + fact.site().function();
  }

  /** By its own name or its folder's; those further up are the product's. */
  private static boolean isNamed(String path, Pattern word) {
    List<String> parts = List.of(path.replaceFirst("\\.\\w+$", "").split("/", -1));
    return parts.subList(Math.max(0, parts.size() - 2), parts.size()).stream()
        .filter(part -> !OTHER_CODE.matcher(Words.kebab(part)).matches())
        .flatMap(part -> Words.of(part).stream())
        .anyMatch(word.asMatchPredicate());
  }
}
