package dev.anc.cli;

import dev.anc.text.Resources;

/** The version of anc itself. */
final class Version {
  private Version() {}

  static String number() {
    return Resources.read("version.txt").strip();
  }

  static String line() {
    return "anc ".concat(number()).concat("\n");
  }
}
