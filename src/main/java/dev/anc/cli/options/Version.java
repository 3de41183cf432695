package dev.anc.cli.options;

import dev.anc.text.Resources;

/** The version of anc itself. */
public final class Version {
  private Version() {}

  public static String number() {
    return Resources.read("version.txt").strip();
  }

  public static String line() {
    return "anc ".concat(number()).concat("\n");
  }
}
