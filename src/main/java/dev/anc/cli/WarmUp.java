package dev.anc.cli;

import dev.anc.check.Catalogue;
import dev.anc.evidence.JsonSwitch;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Symptoms;
import dev.anc.help.HelpOption;
import dev.anc.help.HelpPage;
import dev.anc.help.HelpParser;
import dev.anc.probe.Daemons;
import dev.anc.spec.Registry;
import dev.anc.text.Resources;
import java.util.List;

/**
 * Loads what an audit will need on a second processor, while the first one reads the arguments and
 * starts the first probes. It starts no process and writes nothing.
 */
final class WarmUp {
  private WarmUp() {}

  static void start() {
    Daemons.named("warm-up").newThread(WarmUp::load).start();
  }

  /** In the order of need. The later steps fall into the wait for the first probe. */
  private static void load() {
    Catalogue.ofPrinciples(false);
    // The script has a help page in it, and what is made of that does not matter.
    HelpPage page = HelpParser.parse(Resources.read("rehearsal/filter.sh"), "filter", List.of());
    for (HelpOption option : page.options()) {
      var unused = JsonSwitch.selectsJson(option) || OptionRole.QUIET.isPlayedBy(option);
    }
    Symptoms.soundsLikeError(page.text());
    Registry.get();
  }
}
