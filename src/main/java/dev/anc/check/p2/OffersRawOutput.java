package dev.anc.check.p2;

import dev.anc.check.OffersOption;
import dev.anc.check.OptionTrial;
import dev.anc.check.Rule;
import dev.anc.evidence.JsonSwitch;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Run;
import dev.anc.help.HelpOption;
import dev.anc.text.Words;
import java.util.Optional;
import java.util.regex.Pattern;

final class OffersRawOutput extends OffersOption {
  private static final Pattern BARE_VALUE = Words.prose("(?<![\\w-])(?:no-?headers?|porcelain)\\b");

  OffersRawOutput() {
    super(
        "an option for raw or plain output",
        option -> OptionRole.RAW.isPlayedBy(option) || hasARawValue(option),
        Rule.may("p2-raw-flag", "Offers undecorated output")
            .covers("p2-may-raw-flag")
            .why("A bare value can go straight into the next command, with no parsing.")
            .how(
                "Looks on every help page for `--raw`, `--plain`, `--porcelain`, `--no-headers`, an option described that way, or such a value of a format option.")
            .blindSpot("Output that has no decoration to begin with.")
            .fix(
                "Add `--raw`, which prints values with no headers, borders or quotes. If there is nothing to strip, waive this check."));
  }

  /** Without JSON beside it, a raw format is more often one of images or archives. */
  private static boolean hasARawValue(HelpOption option) {
    if (!JsonSwitch.selectsFormat(option)) {
      return false;
    }
    return BARE_VALUE.matcher(option.valuesText()).find()
        || (option.choices().contains("raw") && JsonSwitch.selectsJson(option));
  }

  @Override
  protected boolean isPlainlyNamed(HelpOption option) {
    return OptionRole.RAW.isNamed(option.name()) || hasARawValue(option);
  }

  @Override
  protected Optional<Run> seenAtWork(OptionTrial trial) {
    return trial.offer().option().takesValue()
        ? Optional.empty()
        : trial.showing(
            trial.offer().on(""),
            (without, with) ->
                with.succeeded()
                    && !with.out().isBlank()
                    && OptionTrial.size(with) != OptionTrial.size(without));
  }
}
