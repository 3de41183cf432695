package dev.anc.check.agents;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.text.Printable;
import dev.anc.text.Words;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

final class PagesAreAuthored extends GuideCheck {
  /** Runs of this many words are compared, so that wrapping and markup do not matter. */
  private static final int SHINGLE = 4;

  private static final double MOSTLY = 0.6;

  PagesAreAuthored() {
    super(
        Rule.should("agents-authored", "Pages are not the help again")
            .why("The agent has read the help. What it lacks is when and why to use a command.")
            .how(
                "Compares each page with all help pages by runs of four words. A page of which more than 60% stands in the help is a repeat.")
            .blindSpot("Help that was only reworded.")
            .fix(
                "Write what help cannot say: when to choose the command, what it combines with, and what goes wrong. Refer to `--help` for the options."));
  }

  @Override
  Outcome judge(Behavior tool, Guide guide) {
    Set<String> inHelp =
        tool.commands()
            .all()
            .filter(command -> !command.path().contains(Guide.COMMAND))
            .flatMap(command -> shingles(command.page().text()).stream())
            .collect(Collectors.toSet());
    List<Run> pages = guide.pages();
    for (Run run : pages) {
      List<String> own = shingles(run.out().replaceFirst("\\A\\s*# .*", ""));
      long repeated = own.stream().filter(inHelp::contains).count();
      if (repeated > own.size() * MOSTLY) {
        return Outcome.fault(
            run,
            "repeats the help in " + 100 * repeated / own.size() + "% of its text",
            Repro.Show.OUTPUT);
      }
    }
    return pages.isEmpty()
        ? Outcome.unverified(NO_PAGE)
        : Outcome.observed("no repeat of the help in " + Quote.count(pages.size(), "page"));
  }

  private static List<String> shingles(String text) {
    List<String> words = Words.of(Printable.cut(text, 100_000));
    return IntStream.rangeClosed(0, words.size() - SHINGLE)
        .mapToObj(i -> String.join(" ", words.subList(i, i + SHINGLE)))
        .toList();
  }
}
