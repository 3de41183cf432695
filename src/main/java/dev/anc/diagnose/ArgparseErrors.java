package dev.anc.diagnose;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Python's argparse. */
final class ArgparseErrors extends ErrorParser {
  ArgparseErrors() {
    super(
        new Message(
            "error: the following arguments are required: ",
            rest -> missingEach(Stream.of(firstLine(rest).replace('/', ' ').split(",", -1)))),
        one("error: one of the arguments ", ErrorParser::missingOption),
        one("error: unrecognized arguments: ", ErrorParser::unexpected),
        fixed("error: too few arguments", new Need.MoreOperands()),
        new Message("error: argument ", ArgparseErrors::ofArgument));
  }

  private static List<Need> ofArgument(String rest) {
    String name = before(rest, ": ");
    if (rest.contains(": expected ")) {
      return List.of(optionValue(name.replace('/', ' ')));
    }
    boolean isACommand = name.startsWith("{") || name.toLowerCase(Locale.ROOT).contains("command");
    return isACommand && rest.contains("invalid choice")
        ? Stream.concat(Stream.of(new Need.UnknownCommand()), ValueNeeds.in(rest).stream()).toList()
        : ValueNeeds.in(rest);
  }
}
