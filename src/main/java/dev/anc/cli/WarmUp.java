package dev.anc.cli;

import dev.anc.check.Catalogue;
import dev.anc.probe.Daemons;
import dev.anc.spec.Registry;

/**
 * Loads what an audit will need on a second processor, while the first one reads the arguments and
 * starts the first probes. It starts no process and writes nothing.
 */
final class WarmUp {
  private WarmUp() {}

  static void start() {
    Daemons.named("warm-up").newThread(WarmUp::load).start();
  }

  /** In the order of need. */
  private static void load() {
    Catalogue.ofPrinciples(false);
    Registry.get();
  }
}
