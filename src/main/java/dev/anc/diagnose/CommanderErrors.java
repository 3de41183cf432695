package dev.anc.diagnose;

import java.util.List;

/** Node's commander. */
final class CommanderErrors extends ErrorParser {
  CommanderErrors() {
    super(
        fixed("error: missing required argument", new Need.MoreOperands()),
        one("error: required option '", ErrorParser::missingOption),
        one("error: unknown option '", ErrorParser::unknownOption),
        fixed("error: unknown command '", new Need.UnknownCommand()),
        fixed("error: too many arguments", new Need.FewerOperands()),
        new Message("error: command-argument value ", ValueNeeds::in),
        new Message(
            "error: option '",
            rest ->
                rest.contains("argument missing")
                    ? List.of(optionValue(rest))
                    : ValueNeeds.in(rest)));
  }
}
