package dev.anc.diagnose;

import java.util.List;
import java.util.stream.Stream;

/** Python's click. */
class ClickErrors extends ErrorParser {
  ClickErrors() {
    super(
        new Message("Error: Missing argument", rest -> withChoices(new Need.MoreOperands(), rest)),
        new Message("Error: Missing option", rest -> withChoices(missingOption(rest), rest)),
        fixed("Error: Missing command", new Need.UnknownCommand()),
        one("Error: No such option", ErrorParser::unknownOption),
        one("Error: no such option", ErrorParser::unknownOption),
        fixed("Error: No such command", new Need.UnknownCommand()),
        fixed("Error: Got unexpected extra argument", new Need.FewerOperands()),
        new Message("Error: Option '", ClickErrors::ofAnOption),
        new Message("Error: Invalid value for ", ClickErrors::ofAValue),
        new Message("Error: Invalid value: ", ValueNeeds::in));
  }

  /** Click says that it requires an argument, and a tool may say that it is required itself. */
  private static List<Need> ofAnOption(String rest) {
    return List.of(
        rest.contains(" required")
            ? new Need.MissingOption(Names.options(rest))
            : optionValue(rest));
  }

  /** Where there is only one choice, it leaves out "one of". */
  private static List<Need> ofAValue(String rest) {
    return ValueNeeds.in(rest.replace("' is not '", "' is not one of '"));
  }

  private static List<Need> withChoices(Need missing, String rest) {
    return Stream.concat(Stream.of(missing), ValueNeeds.choice(rest).stream()).toList();
  }
}
