package dev.anc.check.p2;

import dev.anc.check.OffersOption;
import dev.anc.check.Rule;
import dev.anc.evidence.OptionRole;

final class OffersRawOutput extends OffersOption {
  OffersRawOutput() {
    super(
        "an option for raw or plain output",
        OptionRole.RAW::isPlayedBy,
        Rule.may("p2-raw-flag", "Offers undecorated output")
            .covers("p2-may-raw-flag")
            .why("A bare value can go straight into the next command, with no parsing.")
            .how(
                "Looks on every help page for `--raw`, `--plain`, `--porcelain`, `--no-headers` or an option described that way.")
            .blindSpot("Output that has no decoration to begin with.")
            .fix(
                "Add `--raw`, which prints values with no headers, borders or quotes. If there is nothing to strip, waive this check."));
  }
}
