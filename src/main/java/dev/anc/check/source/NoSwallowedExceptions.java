package dev.anc.check.source;

import dev.anc.check.Rule;
import dev.anc.source.Fact;
import dev.anc.source.Language;
import java.util.EnumSet;

final class NoSwallowedExceptions extends Forbids {
  NoSwallowedExceptions() {
    super(
        Fact.SwallowedException.class,
        "empty catch block",
        EnumSet.of(Language.JAVA, Language.JAVASCRIPT, Language.TYPESCRIPT),
        Rule.should("code-swallowed-exception", "No swallowed exceptions")
            .why(
                "A failure that is swallowed ends in exit 0, and the agent builds on work that was not done.")
            .how(
                "Finds empty catch blocks in Java, JavaScript and TypeScript that have no comment and no variable named like `ignored`.")
            .blindSpot("A block that does something, but not enough.")
            .fix(
                "Report the error or pass it on. If it really does not matter, say why in a comment in the block."));
  }
}
