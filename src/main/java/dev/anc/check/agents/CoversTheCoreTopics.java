package dev.anc.check.agents;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.text.Words;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

final class CoversTheCoreTopics extends GuideCheck {
  private static final Set<String> SELF_EVIDENT =
      Words.set("agents help version completion completions");
  private static final int FEWEST_RECIPES = 3;
  private static final int MOST_RECIPES = 5;

  CoversTheCoreTopics() {
    super(
        Rule.should("agents-core-topics", "The core topics are there")
            .why(
                "An agent asks every tool for the same three topics, and for the command that it is about to use.")
            .how(
                "There must be `concepts`, `workflows` with three to five sections, `pitfalls`, and a page for each command that has subcommands, or three or more operands and options of its own.")
            .blindSpot("The quality of the pages, and whether a small command is really trivial.")
            .fix(
                "Add the missing topics. In `workflows`, give each of three to five recipes a `## ` heading."));
  }

  @Override
  Outcome judge(Behavior tool, Guide guide) {
    List<String> working = guide.working(guide.topics());
    Stream<String> commands =
        tool.commands().root().children().stream()
            .filter(CoversTheCoreTopics::needsAPage)
            .map(Command::name);
    List<String> wanted = Stream.concat(Guide.CORE_TOPICS.stream(), commands).toList();
    List<String> missing = wanted.stream().filter(topic -> !working.contains(topic)).toList();
    if (!missing.isEmpty()) {
      return Outcome.fault(
          guide.orientation(), "has no topic for " + Quote.list(missing), Repro.Show.OUTPUT);
    }
    Run workflows = guide.topic("workflows");
    long recipes = new Page(workflows.out()).sections();
    return recipes < FEWEST_RECIPES || recipes > MOST_RECIPES
        ? Outcome.fault(
            workflows,
            "has " + Quote.count(recipes, "recipe") + ", not three to five",
            Repro.Show.OUTPUT)
        : Outcome.observed(recipes + " recipes, and pages for " + Quote.list(wanted));
  }

  private static boolean needsAPage(Command command) {
    return !SELF_EVIDENT.contains(command.name())
        && (!command.isLeaf()
            || command.operands().size() + command.particularOptions().size() >= 3);
  }
}
