package dev.anc.check.p1;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Offer;
import dev.anc.evidence.Quote;
import dev.anc.help.HelpOption;
import dev.anc.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

final class HelpShowsDefaults extends BehavioralCheck {
  private static final Pattern SETTING =
      Words.prose(
          "^(?:n|num|number|int|integer|count|size|seconds|secs?|ms|duration|port|level|format|fmt|mode|when|style)$");

  /** With this many free values and no default at all, some of them surely have one. */
  private static final int MANY = 5;

  HelpShowsDefaults() {
    super(
        Rule.should("p1-defaults-in-help", "Help shows default values")
            .covers("p1-should-defaults-in-help")
            .why(
                "An agent that knows the default can leave the option out, and need not try it to find out.")
            .how(
                """
                Looks at the optional options that take a value. It is a miss if none shows a default
                although some must have one: a choice, a number, a mode, or one among five or more.""")
            .blindSpot(
                "Whether a given option has a default at all, so one that is left out among others goes unnoticed.")
            .fix("End the description of each option that has a default with `[default: VALUE]`.")
            .fix(
                Framework.PICOCLI,
                "Add `showDefaultValues = true` to each `@Command`, or `Default: ${DEFAULT-VALUE}` to a description. Keep secrets out of it with `showDefaultValue = Help.Visibility.NEVER`.")
            .fix(
                Framework.CLAP,
                "Declare `default_value_t`, which help shows, in place of `unwrap_or`.")
            .fix(
                Framework.ARGPARSE,
                "Pass `formatter_class=argparse.ArgumentDefaultsHelpFormatter`.")
            .fix(Framework.CLICK, "Pass `context_settings={\"show_default\": True}`.")
            .fix(
                Framework.COBRA,
                "Give the flag its real default, which help shows, in place of an empty one.")
            .fix(Framework.COMMANDER, "Pass the default as the third argument of `option`."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    List<Offer> valued =
        tool.commands()
            .offers()
            .filter(offer -> offer.option().takesValue() && !offer.option().required())
            .toList();
    List<Offer> shown = valued.stream().filter(offer -> showsDefault(offer.option())).toList();
    if (!shown.isEmpty()) {
      return Outcome.declared(
          names(shown)
              + " of "
              + Quote.count(names(valued), "option")
              + " with a value show a default: "
              + Offer.list(shown));
    }
    List<Offer> settings = valued.stream().filter(offer -> isSetting(offer.option())).toList();
    if (settings.isEmpty() && names(valued) < MANY) {
      return Outcome.notApplicable("no option takes a value that must have a default");
    }
    List<Offer> lacking = settings.isEmpty() ? valued : settings;
    return Outcome.lacking(
        "no default is shown for any option with a value, such as " + Offer.list(lacking),
        lacking.get(0).command());
  }

  private static long names(List<Offer> offers) {
    return offers.stream().map(offer -> offer.option().name()).distinct().count();
  }

  private static boolean showsDefault(HelpOption option) {
    return option.defaultValue().isPresent()
        || !Collections.disjoint(Words.of(option.description()), List.of("default", "defaults"));
  }

  private static boolean isSetting(HelpOption option) {
    return !option.choices().isEmpty() || SETTING.matcher(option.valueName()).find();
  }
}
