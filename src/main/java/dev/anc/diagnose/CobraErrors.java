package dev.anc.diagnose;

import dev.anc.text.Parts;
import java.util.List;
import java.util.Optional;

/** Go's cobra. By default it prints the usage after any error, so that is no sign of bad usage. */
final class CobraErrors extends ErrorParser {
  CobraErrors() {
    super(
        new Message("required flag(s) ", rest -> missingBare(rest, " not set")),
        one(
            "at least one of the flags in the group ",
            rest ->
                new Need.MissingOption(
                    Names.in(Parts.before(rest, "]")).stream().map(Names::dashed).toList())),
        one("unknown flag: ", ErrorParser::unknownOption),
        one("unknown shorthand flag: ", ErrorParser::unknownOption),
        one("flag needs an argument: ", ErrorParser::optionValue),
        // A command that takes no operand calls one an unknown command.
        new Message(
            "unknown command \"",
            rest -> List.of(new Need.UnknownCommand(), new Need.FewerOperands())),
        new Message("invalid argument \"", ValueNeeds::in));
  }

  @Override
  Optional<Reading> read(Transcript run) {
    return super.read(run)
        .or(
            () ->
                run.messageLines().stream()
                    .filter(line -> line.contains(" arg(s), "))
                    .findFirst()
                    .map(line -> new Reading(RunKind.REJECTED, line, List.of(count(line)))));
  }

  /** As in "accepts 1 arg(s), received 2". */
  private static Need count(String line) {
    List<Integer> numbers =
        Names.in(line).stream()
            .filter(word -> word.length() < 4 && word.chars().allMatch(Character::isDigit))
            .map(Integer::parseInt)
            .toList();
    int last = numbers.size() - 1;
    return last > 0 && numbers.get(last) > numbers.get(last - 1)
        ? new Need.FewerOperands()
        : new Need.MoreOperands();
  }

  /** Whether the usage only follows an error of the command's own. */
  static boolean addedItsUsage(Transcript run) {
    List<String> lines = run.lines();
    int usage = lines.indexOf("Usage:");
    return usage > 0 && lines.get(0).startsWith("Error: ") && !run.messageLines().isEmpty();
  }
}
