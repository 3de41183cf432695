package dev.anc.help;

import dev.anc.help.HelpOption.Arity;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An option's row in a table.
 *
 * @param starred whether a star marks it as required
 * @param lines its description, line by line; blank lines are empty
 */
record OptionRow(OptionTerm term, boolean starred, List<String> lines, String section) {
  private static final Pattern REQUIRED =
      Pattern.compile("(?i)[\\[(;] ?(?:required|mandatory)[\\])]|^required[.:]|\\. required\\.?$");

  /** A type that some frameworks print in place of a placeholder. */
  private static final Pattern TYPE =
      Pattern.compile("\\[(string|number|array)\\]|\\btype: (string|number|list|object)\\b");

  private static final Pattern LITERAL =
      Pattern.compile("true|false|'[^']++'|\"[^\"]++\"|-?\\d[\\w.]*+");

  /** So many rows in columns make a table under any heading. */
  private static final int ROWS_OF_A_TABLE = 3;

  HelpOption option(Program program) {
    String description = Phrases.join(lines);
    List<String> choices = Choices.inPlaceholder(term.value());
    Optional<String> defaultValue = valueAsDefault().or(() -> Defaults.in(description));
    Arity arity = term.arity();
    String valueName = term.valueName();
    if (term.value().isEmpty()) {
      valueName = impliedValue(description);
      arity = valueName.isEmpty() ? Arity.NONE : Arity.REQUIRED;
    }
    if (choices.isEmpty() && arity != Arity.NONE) {
      choices = Choices.inDescription(lines, valueName);
    }
    return new HelpOption(
        term.names(),
        arity,
        valueName,
        term.joined(),
        description,
        choices,
        defaultValue,
        variables(description, valueName, program),
        starred || (isSaidToBeRequired(description) && defaultValue.isEmpty()),
        section);
  }

  /**
   * How surely it is a table's row. A line of prose or of a wrapped description may start with an
   * option's name too, and must give way to that option's row.
   *
   * @param rowsInSection how many rows its section has
   */
  int rank(int rowsInSection) {
    Topic topic = Topic.of(section);
    boolean isUnderOptions = topic == Topic.OPTIONS;
    boolean hasValue = !term.value().isEmpty();
    boolean isDescribed = lines.stream().anyMatch(line -> !line.isEmpty());
    if (term.setApart() && isDescribed) {
      boolean isInTable = rowsInSection >= ROWS_OF_A_TABLE && !term.signed();
      return topic == Topic.EXAMPLES ? 2 : isUnderOptions || isInTable ? 6 : hasValue ? 5 : 2;
    }
    // A name and a value may fill their column, or have no description.
    return !hasValue ? 0 : !isUnderOptions ? 1 : isDescribed ? 4 : 3;
  }

  private static boolean isSaidToBeRequired(String description) {
    return (Words.mayHold(description, "required") || Words.mayHold(description, "mandatory"))
        && REQUIRED.matcher(description).find();
  }

  /** "The variable VAR" in the row of {@code --slot=VAR} is the value, not a name. */
  private static List<String> variables(String description, String valueName, Program program) {
    List<String> names = new ArrayList<>(Variables.namedIn(description, program));
    if (description.contains("variable " + valueName)) {
      names.remove(valueName);
    }
    return List.copyOf(names);
  }

  /** Some frameworks print the default where others print a placeholder: {@code --wait=5s}. */
  private Optional<String> valueAsDefault() {
    return term.joined() && LITERAL.matcher(term.value()).matches()
        ? Optional.of(Phrases.unquote(term.value()))
        : Optional.empty();
  }

  /** The name of a value that only the description tells of; empty if it tells of none. */
  private String impliedValue(String description) {
    Matcher type = TYPE.matcher(description);
    if ((description.contains("[") || description.contains("type: ")) && type.find()) {
      return type.group(1) == null ? type.group(2) : type.group(1);
    }
    // A required option takes a value, unless it is marked as a switch.
    if (description.contains("[choices: ")
        || (description.contains("[required]") && !description.contains("[boolean]"))) {
      return "value";
    }
    for (String line : lines.subList(Math.min(1, lines.size()), lines.size())) {
      String label = Phrases.lower(line);
      if (label.startsWith("possible values: ")
          || label.startsWith("one of: ")
          || label.startsWith("one or more: ")
          || (line.startsWith("Default: ")
              && !label.contains("true")
              && !label.contains("false"))) {
        return "value";
      }
    }
    return "";
  }
}
