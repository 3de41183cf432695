package dev.anc.check.source;

import dev.anc.check.Rule;
import dev.anc.source.Fact;
import dev.anc.source.Language;
import java.util.EnumSet;

final class NoUnwrap extends Forbids {
  NoUnwrap() {
    super(
        Fact.Unwrap.class,
        "`.unwrap()` call",
        EnumSet.of(Language.RUST),
        Rule.must("code-unwrap", "No .unwrap() outside tests")
            .why(
                "A failed unwrap is a panic: exit 101 and a message about the source, where an agent needs a cause.")
            .how("Finds `.unwrap()` calls in Rust, inside macros too. Test code is exempt.")
            .blindSpot("Whether a given one can fail, and other ways to panic.")
            .fix(
                "Pass the error up with `?`. Where it cannot happen, say why with `.expect(\"...\")`."));
  }
}
