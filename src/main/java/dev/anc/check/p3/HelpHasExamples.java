package dev.anc.check.p3;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import java.util.List;

final class HelpHasExamples extends BehavioralCheck {
  HelpHasExamples() {
    super(
        Rule.must("p3-help-examples", "The top help has examples")
            .covers("p3-must-top-level-examples")
            .why(
                "An agent copies a working call far more reliably than it builds one from a grammar.")
            .how(
                "Looks in `--help` for an example that could be typed as it stands. A usage pattern or a pointer to more help is not one.")
            .blindSpot("Whether the examples work.")
            .fix(
                "End `--help` with an `Examples:` section of two or three real calls, each starting with the tool's name.")
            .fix(
                Framework.PICOCLI,
                "`@Command(footerHeading = \"%nExamples:%n\", footer = {\"  todo list\", \"  todo list --json\"})`")
            .fix(Framework.CLAP, "`#[command(after_help = \"Examples:\\n  todo list\")]`")
            .fix(
                Framework.ARGPARSE,
                "Pass `epilog=` and `formatter_class=argparse.RawDescriptionHelpFormatter`.")
            .fix(
                Framework.CLICK,
                "Pass `epilog=\"\\b\\nExamples:\\n  todo list\"`; the `\\b` keeps the lines.")
            .fix(Framework.COBRA, "Set `Example` on the root command.")
            .fix(
                Framework.COMMANDER,
                "`program.addHelpText(\"after\", \"\\nExamples:\\n  todo list\")`"));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    List<String> examples = tool.topPage().examples();
    if (examples.isEmpty()) {
      return Outcome.fault(
          tool.topPageRun(),
          "shows no example that could be typed as it stands",
          Repro.Show.OUTPUT);
    }
    return Outcome.observed(
        "the top help has "
            + Quote.count(examples.size(), "example")
            + ", such as "
            + Quote.of(examples.get(0)));
  }
}
