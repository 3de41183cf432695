package dev.anc.check.source;

import dev.anc.check.Rule;
import dev.anc.source.Fact;
import dev.anc.source.Language;
import java.util.EnumSet;

final class NoBareExcept extends Forbids {
  NoBareExcept() {
    super(
        Fact.BareExcept.class,
        "bare `except:` clause",
        EnumSet.of(Language.PYTHON),
        Rule.must("code-bare-except", "No bare except")
            .why(
                "A bare `except:` also catches the interrupt and the exit with which a harness ends a tool.")
            .how("Finds `except:` clauses with no type in Python.")
            .blindSpot("`except BaseException:`, which does the same on purpose.")
            .fix("Name the exceptions that you expect, or write `except Exception:`."));
  }
}
