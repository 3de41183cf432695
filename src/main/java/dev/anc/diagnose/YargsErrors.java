package dev.anc.diagnose;

import java.util.List;

/** Node's yargs, which names options without their dashes. */
final class YargsErrors extends ErrorParser {
  YargsErrors() {
    super(
        fixed("Not enough non-option arguments", new Need.MoreOperands()),
        fixed("Too many non-option arguments", new Need.FewerOperands()),
        one("Not enough arguments following: ", ErrorParser::optionValue),
        new Message("Missing required argument: ", rest -> missingBare(rest, "\n")),
        new Message("Missing required arguments: ", rest -> missingBare(rest, "\n")),
        fixed("Unknown command: ", new Need.UnknownCommand()),
        new Message("Unknown argument: ", YargsErrors::unknown),
        new Message("Unknown arguments: ", YargsErrors::unknown),
        new Message("Invalid values:", ValueNeeds::in));
  }

  /** The message does not tell an option from an operand. */
  private static List<Need> unknown(String rest) {
    return List.of(unknownOption(rest), new Need.FewerOperands());
  }

  /** Its help has no usage label, and the error stands behind it. */
  @Override
  List<String> lines(Transcript run) {
    return run.lines();
  }
}
