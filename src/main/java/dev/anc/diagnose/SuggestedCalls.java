package dev.anc.diagnose;

import dev.anc.text.ShellWords;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The calls of itself that a tool's message tells the user to make. */
final class SuggestedCalls {
  private static final List<String> HELP = List.of("help", "--help", "-h");

  private static final Phrases ONLY_SHOWS =
      new Phrases("to see, to list, to view, to show, for a list, for more, for details");

  private SuggestedCalls() {}

  static Stream<Need> in(Transcript run) {
    if (run.messageLines().stream().noneMatch(line -> line.contains(run.tool() + " "))) {
      return Stream.empty();
    }
    Pattern suggested =
        Pattern.compile(
            "(?:[`'\"]|\\b(?i:run(?:ning)?|use|try):? +|^\\$? ?)(?:(?:npx|npm exec|yarn|pnpm|uvx) )?"
                + Pattern.quote(run.tool())
                + " ([a-z][^`'\\n]{0,120}?)(?=[`']|\"(?: |$|[.,])(?<![^\"]\"[^\"]{0,60}\".?)| first| to |[.,](?: |$)|$)");
    List<String> lines = run.causeLines();
    // A call that opens the output is the head of a help page.
    return lines.stream()
        .skip(lines.get(0).startsWith(run.tool() + " ") && lines.size() > 1 ? 1 : 0)
        .flatMap(
            line ->
                suggested
                    .matcher(line)
                    .results()
                    .filter(found -> !ONLY_SHOWS.open(line.substring(found.end()))))
        .flatMap(found -> ShellWords.split(found.group(1)).stream())
        .filter(args -> !args.isEmpty() && Collections.disjoint(args, HELP))
        .filter(args -> args.stream().noneMatch(arg -> arg.endsWith(":")))
        .map(Need.SetUp::new);
  }
}
