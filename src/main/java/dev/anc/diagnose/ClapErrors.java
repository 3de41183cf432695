package dev.anc.diagnose;

import dev.anc.text.Parts;
import java.util.List;

/** Rust's clap, from version 2 on. */
final class ClapErrors extends ErrorParser {
  ClapErrors() {
    super(
        new Message("error: the following required arguments were not", ClapErrors::missing),
        new Message("error: The following required arguments were not", ClapErrors::missing),
        one("error: unexpected argument ", ErrorParser::unexpected),
        one("error: Found argument ", ErrorParser::unexpected),
        fixed("error: unrecognized subcommand ", new Need.UnknownCommand()),
        one("error: a value is required for ", ErrorParser::optionValue),
        new Message(" isn't a valid value for '", ValueNeeds::in, true),
        new Message("error: invalid value ", ValueNeeds::in),
        new Message("error: Invalid value ", ValueNeeds::in));
  }

  /** Each stands on a line of its own. A group that opens with an operand is met by one. */
  private static List<Need> missing(String rest) {
    return missingEach(
        rest.lines()
            .skip(1)
            .takeWhile(line -> line.startsWith("<") || line.startsWith("-"))
            .map(line -> line.startsWith("<-") ? line : Parts.before(line, "|")));
  }
}
