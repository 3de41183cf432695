package dev.anc.help;

import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * An option as help prints it.
 *
 * @param names every spelling, with its dashes; {@code --[no-]color} gives both forms
 * @param valueName the placeholder without brackets, or empty
 * @param joinedValue whether help writes the value as {@code --name=VALUE}
 * @param description the wrapped lines joined by spaces; empty if there is none
 * @param choices the closed set of values, or empty where the value is free
 * @param defaultValue the default as printed
 * @param variables the environment variables that help ties to this option
 * @param section the heading that it stands under, without a colon; empty in a usage pattern
 */
public record HelpOption(
    List<String> names,
    Arity arity,
    String valueName,
    boolean joinedValue,
    String description,
    List<String> choices,
    Optional<String> defaultValue,
    List<String> variables,
    boolean required,
    String section) {

  /** Whether a value follows the option. */
  public enum Arity {
    NONE,
    OPTIONAL,
    REQUIRED
  }

  public boolean takesValue() {
    return arity != Arity.NONE;
  }

  /** Where its values are to be looked for: its choices, or with none its description. */
  public String valuesText() {
    return choices.isEmpty() ? description : String.join(" ", choices);
  }

  /** The first long spelling, else the first one. */
  public String name() {
    for (String name : names) {
      if (name.length() > 2) {
        return name;
      }
    }
    return names.get(0);
  }

  /** Whether some long name, as lower-case words joined by hyphens, matches whole. */
  public boolean isNamed(Pattern name) {
    for (String each : names) {
      if (each.length() > 2 && name.matcher(Words.kebab(each)).matches()) {
        return true;
      }
    }
    return false;
  }
}
