package dev.anc.check.source;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Sources;
import dev.anc.source.Fact;
import dev.anc.source.Guard;
import java.util.ArrayList;
import java.util.List;

final class TestsForATerminal extends SourceCheck {
  TestsForATerminal() {
    super(
        Rule.should("p1-tty-detection-source", "Code that prompts or colours tests for a terminal")
            .covers("p1-should-tty-detection")
            .why("Without the test, a tool treats a pipe as a person.")
            .how(
                "If the source prompts, it must test stdin for a terminal, and each prompt must stand behind that test or an option. If it colours, it must test some stream. A library that makes the test itself counts.")
            .blindSpot("Whether the test governs each colour.")
            .fix(
                "Test once at start-up whether stdin and stdout are terminals, and let prompts follow the first and colour the second."));
  }

  @Override
  protected Outcome judge(Sources sources, ProjectFiles project) {
    List<Fact.TerminalTest> tests = sources.all(Fact.TerminalTest.class);
    List<Fact.Prompt> prompts = sources.all(Fact.Prompt.class);
    List<Fact.Colour> colours = sources.all(Fact.Colour.class);
    if (prompts.isEmpty() && colours.isEmpty()) {
      return Outcome.notApplicable("no prompt and no colour in " + extent(sources));
    }
    List<Fact> blind = new ArrayList<>();
    boolean testsStdin = tests.stream().anyMatch(Fact.TerminalTest::ofStdin);
    prompts.stream()
        .filter(
            prompt ->
                testsStdin
                    ? !sources.canBeAvoided(prompt)
                    : !prompt.site().guards().contains(Guard.STDIN_TERMINAL))
        .forEach(blind::add);
    if (tests.isEmpty()) {
      colours.stream().filter(colour -> !colour.testsTerminal()).forEach(blind::add);
    }
    if (!blind.isEmpty()) {
      return missedAt("it prompts or colours with no test of that stream for a terminal", blind);
    }
    return Outcome.declared(
        tests.isEmpty()
            ? "its libraries test for a terminal"
            : "it tests for a terminal at " + at(tests.get(0)));
  }
}
