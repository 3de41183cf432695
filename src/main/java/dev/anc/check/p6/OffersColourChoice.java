package dev.anc.check.p6;

import dev.anc.check.OffersOption;
import dev.anc.check.OptionTrial;
import dev.anc.check.Rule;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Run;
import dev.anc.help.HelpOption;
import dev.anc.text.Escapes;
import dev.anc.text.Words;
import java.util.Optional;
import java.util.regex.Pattern;

final class OffersColourChoice extends OffersOption {
  private static final Pattern NAME =
      Pattern.compile("(?:use-|force-)?colou?r(?:s|ed|ize|ise|-mode|-output|-when)?|ansi");
  private static final Pattern WHEN =
      Words.prose("\\b(?:when|always|never|auto|on\\W+off|yes\\W+no|true\\W+false)\\b");

  OffersColourChoice() {
    super(
        "a `--color` option with a choice of when",
        OffersColourChoice::choosesWhen,
        Rule.may("p6-color-flag", "Offers --color with a choice of when")
            .covers("p6-may-color-flag")
            .why(
                "An option settles colour for one call, where the environment is not the agent's to change.")
            .how(
                "Looks on every help page for a colour option that takes auto, always or never, or that has both an on and an off form.")
            .blindSpot("Whether `never` and `auto` work.")
            .fix(
                "Add `--color auto|always|never` for every command. Show `auto` as the default, and reject any other value with the list of these three. If the tool never colours, waive this check.")
            .fix(
                Framework.PICOCLI,
                "With `enum When { auto, always, never }`: `@Option(names = \"--color\", scope = ScopeType.INHERIT, defaultValue = \"${env:TODO_COLOR:-auto}\", description = \"One of: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}. [env: TODO_COLOR]\") When color;`"));
  }

  private static boolean choosesWhen(HelpOption option) {
    if (!option.isNamed(NAME)) {
      return false;
    }
    if (!option.takesValue()) {
      return option.names().stream().anyMatch(name -> name.startsWith("--no"));
    }
    return WHEN.matcher(option.valueName() + " " + option.valuesText()).find();
  }

  @Override
  protected Optional<Run> seenAtWork(OptionTrial trial) {
    return trial.showing(
        trial.offer().choosing("always"),
        (without, with) -> hasColour(with) && !hasColour(without));
  }

  private static boolean hasColour(Run run) {
    return Escapes.firstColour(run.out() + run.err()).isPresent();
  }
}
