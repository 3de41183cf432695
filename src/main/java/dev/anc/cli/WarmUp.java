package dev.anc.cli;

import dev.anc.check.Catalogue;
import dev.anc.help.HelpParser;
import dev.anc.probe.Daemons;
import dev.anc.spec.Registry;
import java.util.List;

/**
 * Loads what an audit will need on a second processor, while the first one reads the arguments. It
 * starts no process and writes nothing.
 */
final class WarmUp {
  private WarmUp() {}

  static void start() {
    Daemons.named("warm-up").newThread(WarmUp::load).start();
  }

  private static void load() {
    Catalogue.all();
    HelpParser.parse(
        "Usage: tool [OPTIONS] FILE\n\nOptions:\n  --to KIND  Where [default: a]\n",
        "tool",
        List.of());
    Registry.get();
  }
}
