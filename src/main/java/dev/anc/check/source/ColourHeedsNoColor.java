package dev.anc.check.source;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Framework;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Sources;
import dev.anc.source.Fact;
import java.util.List;

final class ColourHeedsNoColor extends SourceCheck {
  ColourHeedsNoColor() {
    super(
        Rule.must("p6-no-color", "Code that colours reads NO_COLOR")
            .covers("p6-must-no-color")
            .why("NO_COLOR is the one switch that a harness can set for every tool.")
            .how(
                "Finds escape codes in literals and calls of colour libraries. Unless the library heeds NO_COLOR by itself, the code must read exactly that variable.")
            .blindSpot("Whether the variable governs each colour.")
            .fix(
                "Colour through a library that heeds NO_COLOR, or read the variable once and emit no escape code when it is set and not empty.")
            .fix(
                Framework.PICOCLI,
                "Replace escape codes with `ansi.string(\"@|red text|@\")`, where `ansi` is `Help.Ansi.AUTO`, or `OFF` when TERM is dumb; having picocli on the class path does not cover your own codes."));
  }

  @Override
  protected Outcome judge(Sources sources, ProjectFiles project) {
    List<Fact.Colour> colours = sources.all(Fact.Colour.class);
    if (colours.isEmpty()) {
      return Outcome.notApplicable("no colour in " + extent(sources));
    }
    if (sources.readsVariable("NO_COLOR"::equals)) {
      return Outcome.declared("it colours, and reads NO_COLOR");
    }
    List<Fact.Colour> deaf = colours.stream().filter(colour -> !colour.heedsNoColor()).toList();
    return deaf.isEmpty()
        ? Outcome.declared("it colours through a library that heeds NO_COLOR")
        : missedAt("it emits colour, and nothing reads NO_COLOR", deaf);
  }
}
