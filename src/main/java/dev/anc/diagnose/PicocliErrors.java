package dev.anc.diagnose;

import java.util.List;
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
        new Message("Unmatched argument at index ", PicocliErrors::unmatched),
        new Message("Unmatched arguments from index ", PicocliErrors::unmatched),
        new Message("Value for option option ", ValueNeeds::in),
        new Message("Invalid value for option ", ValueNeeds::in),
        new Message("Invalid value for positional parameter ", ValueNeeds::in));
  }

  /** It has one message for an unknown command and for an operand too many. */
  private static List<Need> unmatched(String rest) {
    return rest.startsWith("0:") || rest.contains("Did you mean")
        ? List.of(new Need.UnknownCommand(), new Need.FewerOperands())
        : List.of(new Need.FewerOperands());
  }
}
