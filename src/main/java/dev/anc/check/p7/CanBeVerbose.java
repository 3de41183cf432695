package dev.anc.check.p7;

import dev.anc.check.OffersOption;
import dev.anc.check.OptionTrial;
import dev.anc.check.Rule;
import dev.anc.check.UnusualOptions;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Offer;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Run;
import dev.anc.help.HelpOption;
import java.util.Optional;

final class CanBeVerbose extends OffersOption {
  CanBeVerbose() {
    super(
        "a verbose, debug or log-level option",
        OptionRole.VERBOSE::isPlayedBy,
        Rule.should("p7-verbose", "Offers a verbose mode")
            .covers("p7-should-verbose")
            .why(
                "When a call fails, an agent needs a way to ask for more detail, which can then stay out of ordinary runs.")
            .how(
                "Looks on every help page for a verbose, debug or log-level option, by name and description, and gives it to a few commands to see whether they say more.")
            .blindSpot("What the option adds.")
            .fix(
                "Add `-v, --verbose`, accepted by every command, that prints diagnostics on stderr. Give it a variable, named in its description.")
            .fix(
                Framework.PICOCLI,
                "`@Option(names = {\"-v\", \"--verbose\"}, scope = ScopeType.INHERIT, defaultValue = \"${env:TODO_VERBOSE:-false}\", fallbackValue = \"true\", description = \"Print diagnostics [env: TODO_VERBOSE]\") boolean verbose;`"));
  }

  @Override
  protected Optional<Offer> underAnotherName(Behavior tool) {
    return new UnusualOptions(tool).anywhere(OptionRole.VERBOSE);
  }

  @Override
  protected boolean isPlainlyNamed(HelpOption option) {
    return OptionRole.VERBOSE.isNamed(option.name());
  }

  @Override
  protected Optional<Run> seenAtWork(OptionTrial trial) {
    return trial.showing(
        trial.offer().choosing("debug"),
        (without, with) -> OptionTrial.size(with) > OptionTrial.size(without));
  }
}
