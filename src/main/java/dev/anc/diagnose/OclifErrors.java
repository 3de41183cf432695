package dev.anc.diagnose;

import java.util.List;

/** Node's oclif. */
final class OclifErrors extends ErrorParser {
  OclifErrors() {
    super(
        new Message("Missing required flag ", rest -> missingBare(rest, "\n")),
        fixed("Error: Missing 1 required arg", new Need.MoreOperands()),
        fixed("Error: Missing 2 required arg", new Need.MoreOperands()),
        one("Error: Nonexistent flag: ", ErrorParser::unknownOption),
        one("Error: Nonexistent flags: ", ErrorParser::unknownOption),
        one("Error: Unexpected argument: ", ErrorParser::unexpected),
        one("Error: Unexpected arguments: ", ErrorParser::unexpected),
        one("Exactly one of the following must be provided: ", ErrorParser::missingOption),
        one("Error: Flag -", rest -> optionValue("-" + rest)),
        new Message(
            " help for a list of available commands.",
            rest -> List.of(new Need.UnknownCommand()),
            true),
        new Message("Error: Expected -", ValueNeeds::in),
        new Message("Error: Parsing -", ValueNeeds::in));
  }
}
