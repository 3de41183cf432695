package dev.anc.diagnose;

import java.util.stream.Stream;

/** Java's picocli. */
final class PicocliErrors extends ErrorParser {
  PicocliErrors() {
    super(
        one("Missing required parameter for option ", ErrorParser::optionValue),
        fixed("Missing required parameter", new Need.MoreOperands()),
        fixed("Missing required subcommand", new Need.UnknownCommand()),
        one("Missing required argument (specify one of these): ", ErrorParser::missingOption),
        new Message(
            "Missing required option",
            rest -> missingEach(Stream.of(firstLine(rest).split(",", -1)))),
        one("Unknown option: '", ErrorParser::unknownOption),
        one("Unknown options: '", ErrorParser::unknownOption),
        fixed("Unmatched argument at index", new Need.FewerOperands()),
        fixed("Unmatched arguments from index", new Need.FewerOperands()),
        new Message("Invalid value for option ", ValueNeeds::in),
        new Message("Invalid value for positional parameter ", ValueNeeds::in));
  }
}
