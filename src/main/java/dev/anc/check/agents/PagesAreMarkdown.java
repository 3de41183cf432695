package dev.anc.check.agents;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.text.Escapes;
import java.util.List;

final class PagesAreMarkdown extends GuideCheck {
  PagesAreMarkdown() {
    super(
        Rule.should("agents-markdown", "Pages are Markdown with one title")
            .why(
                "Pages get joined and cut by their headings, which works only if each has exactly one title.")
            .how(
                "Parses each page as CommonMark. It must be UTF-8 with no escape sequences, and open with its only first-level heading. Code blocks have no headings.")
            .blindSpot("Markdown that parses but reads badly.")
            .fix(
                "Start each page with one `# ` line, use `## ` below it, put commands in fenced blocks, and write UTF-8."));
  }

  @Override
  Outcome judge(Behavior tool, Guide guide) {
    List<Run> pages = guide.pages();
    for (Run run : pages) {
      if (run.out().contains("\ufffd") || Escapes.first(run.out()).isPresent()) {
        return Outcome.fault(run, "is not plain UTF-8 text", Repro.Show.ESCAPES);
      }
      Page page = new Page(run.out());
      long titles = page.titles().stream().filter(title -> title.level() == 1).count();
      if (!page.opensWithTitle() || titles > 1) {
        return Outcome.fault(
            run,
            page.opensWithTitle()
                ? "has " + titles + " first-level headings"
                : "does not open with a `# ` heading",
            Repro.Show.OUTPUT);
      }
    }
    return pages.isEmpty()
        ? Outcome.unverified(NO_PAGE)
        : Outcome.observed("one title, at the top, on " + Quote.count(pages.size(), "page"));
  }
}
