package dev.anc.check.source;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Sources;
import dev.anc.source.Fact;
import java.util.List;

final class ExitCodesHaveNames extends SourceCheck {
  ExitCodesHaveNames() {
    super(
        Rule.should("p4-exit-codes", "Exit codes have names")
            .covers("p4-must-exit-code-mapping")
            .why(
                "Bare numbers drift apart, until one code means two things and an agent draws the wrong conclusion.")
            .how(
                "Finds each place where an exit code is chosen. A number other than 0 and 1 must not be written there directly.")
            .blindSpot("A number that reaches the exit through a variable.")
            .fix(
                "Define each code once as a constant, such as `EXIT_USAGE = 2`, and list them in the help."));
  }

  @Override
  protected Outcome judge(Sources sources, ProjectFiles project) {
    List<Fact.Exit> exits = sources.all(Fact.Exit.class);
    if (exits.isEmpty()) {
      return Outcome.notApplicable("no exit code is chosen in " + extent(sources));
    }
    List<Fact.Exit> bare =
        exits.stream()
            .filter(exit -> exit.literal().stream().anyMatch(code -> code != 0 && code != 1))
            .toList();
    return bare.isEmpty()
        ? Outcome.declared("no bare number but 0 and 1 in " + Quote.count(exits.size(), "exit"))
        : missedAt(
            "a bare number in " + bare.size() + " of " + Quote.count(exits.size(), "exit"), bare);
  }
}
