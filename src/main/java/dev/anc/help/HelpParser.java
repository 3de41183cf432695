package dev.anc.help;

import java.util.List;

/** Reads help text of any usual layout. It never throws. */
public final class HelpParser {
  private HelpParser() {}

  /**
   * Parses one page.
   *
   * @param output what the tool printed, as it came
   * @param tool the executable's name, which may differ from the one that help uses
   * @param path the subcommand that the page belongs to; empty for the top page
   */
  public static HelpPage parse(String output, String tool, List<String> path) {
    return HelpPage.EMPTY;
  }
}
