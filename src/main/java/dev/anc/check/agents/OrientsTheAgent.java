package dev.anc.check.agents;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

final class OrientsTheAgent extends GuideCheck {
  private static final Pattern WHEN =
      Words.prose(
          "\\bwhen (?:to|you should|should (?:you|i)) (?:use|reach|run|call|choose)\\b|\\bwhen and when not\\b|(?<!not |n't |never )\\b(?:use|reach for|run) (?:it|this|\\S+) (?:when|whenever|to|for|if)\\b|\\bgood for\\b|\\buse cases\\b|^use when\\b");

  private static final Pattern WHEN_NOT =
      Words.prose(
          "\\bwhen not\\b|\\bwhen to (?:avoid|skip)\\b|\\b(?:do not|don['’]t|never) (?:use|reach)\\b|\\bnot (?:meant |intended |suited |suitable )?for\\b|\\bavoid (?:it|using)\\b|\\bnon-goals\\b");

  OrientsTheAgent() {
    super(
        Rule.must("agents-orientation", "The first page orients an agent")
            .why("An agent reads this one page to decide whether the tool fits its task.")
            .how(
                "`TOOL agents` must exit 0 with a page on stdout that says what the tool is, when to use it, when not to, and how to open a topic.")
            .blindSpot("Whether the advice is good, and pages in other languages than English.")
            .fix(
                "Open with a paragraph on what the tool is. Add the sections \"When to use it\", \"When not to use it\" and \"Topics\", the last with the line `TOOL agents <topic>`."));
  }

  @Override
  Outcome judge(Behavior tool, Guide guide) {
    Run run = guide.orientation();
    if (!run.succeeded() || run.out().isBlank()) {
      return Outcome.noResult(run, "prints no page on stdout");
    }
    Page page = new Page(run.out());
    List<String> prose =
        Stream.concat(page.titles().stream().map(Page.Title::text), page.paragraphs().stream())
            .map(text -> text.replace('\n', ' '))
            .toList();
    List<String> unsaid = new ArrayList<>();
    if (page.paragraphs().stream().allMatch(paragraph -> Words.of(paragraph).size() < 3)) {
      unsaid.add("what the tool is");
    }
    if (prose.stream().noneMatch(WHEN.asPredicate())) {
      unsaid.add("when to use it");
    }
    if (prose.stream().noneMatch(WHEN_NOT.asPredicate())) {
      unsaid.add("when not to use it");
    }
    if (!showsHowToOpenATopic(run.out(), guide)) {
      unsaid.add("how to open a topic");
    }
    return unsaid.isEmpty()
        ? Outcome.observed(
            run.command()
                + " says what the tool is, when to use it, when not to, and how to open a topic")
        : Outcome.fault(run, "does not say " + String.join(", nor ", unsaid), Repro.Show.OUTPUT);
  }

  private static boolean showsHowToOpenATopic(String text, Guide guide) {
    return Pattern.compile("(?<!\\w)agents ++(?:[<\\[{]|TOPIC|NAME)").matcher(text).find()
        || guide.topics().stream().anyMatch(topic -> text.contains(" agents " + topic));
  }
}
