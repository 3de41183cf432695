package dev.anc.diagnose;

import java.util.List;

/** Go's urfave/cli, and the standard library's flag below it. */
final class UrfaveErrors extends ErrorParser {
  UrfaveErrors() {
    super(
        new Message("Required flag \"", rest -> missingBare(rest, " not set")),
        new Message("Required flags \"", rest -> missingBare(rest, " not set")),
        one("flag provided but not defined: ", ErrorParser::unknownOption),
        one("flag needs an argument: ", ErrorParser::optionValue),
        fixed("No help topic for '", new Need.UnknownCommand()),
        new Message("invalid value \"", ValueNeeds::in));
  }

  /** Its "Incorrect Usage" stands on the line of the error. */
  @Override
  List<String> lines(Transcript run) {
    return run.lines().stream()
        .map(line -> LogLines.unwrap(line).replace("Incorrect Usage. ", ""))
        .toList();
  }
}
