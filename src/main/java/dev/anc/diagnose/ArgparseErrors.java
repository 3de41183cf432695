package dev.anc.diagnose;

import dev.anc.text.Parts;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Python's argparse. */
final class ArgparseErrors extends ErrorParser {
  ArgparseErrors() {
    super(
        new Message(
            "error: the following arguments are required: ",
            rest -> missingEach(Stream.of(firstLine(rest).replace('/', ' ').split(",", -1)))),
        new Message(
            "error: one of the arguments ", rest -> missingEach(Stream.of(firstLine(rest)))),
        one("error: unrecognized arguments: ", ErrorParser::unexpected),
        fixed("error: too few arguments", new Need.MoreOperands()),
        new Message("error: argument ", ArgparseErrors::ofArgument));
  }

  /** It calls a missing command a missing argument. */
  @Override
  Optional<Reading> read(Transcript run) {
    return super.read(run)
        .map(
            reading ->
                lacksACommand(run, reading) ? reading.after(new Need.UnknownCommand()) : reading);
  }

  private static boolean lacksACommand(Transcript run, Reading reading) {
    return reading.needs().contains(new Need.MoreOperands())
        && Usages.listsCommandsInBraces(run.lines());
  }

  /** A formatter may put the label on a line of its own. */
  @Override
  List<String> lines(Transcript run) {
    return String.join("\n", run.messageLines()).replace("error:\n", "error: ").lines().toList();
  }

  private static List<Need> ofArgument(String rest) {
    String name = Parts.before(rest, ": ");
    if (rest.contains(": expected ")) {
      return List.of(optionValue(name.replace('/', ' ')));
    }
    boolean isACommand = name.startsWith("{") || name.toLowerCase(Locale.ROOT).contains("command");
    return isACommand && rest.contains("invalid choice")
        ? Stream.concat(Stream.of(new Need.UnknownCommand()), ValueNeeds.in(rest).stream()).toList()
        : ValueNeeds.in(rest);
  }
}
