package dev.anc.explore;

import dev.anc.evidence.Arguments;
import dev.anc.evidence.Command;
import dev.anc.help.HelpOperand;
import dev.anc.help.HelpOption;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;

/**
 * A place for a value: an operand, an option's value or a variable.
 *
 * @param position that of an operand among the operands; negative for the others
 * @param spellings the names of an option or a variable
 */
record Slot(
    String name,
    String type,
    String description,
    List<String> choices,
    int position,
    List<String> spellings) {
  /** One that no usage shows. A summary that speaks of a format tells that the first is a file. */
  static Slot unnamed(int position, Command command) {
    boolean isAFile = position == 0 && FileFormats.namedIn(command.summary()).isPresent();
    return new Slot(isAFile ? "file" : "name", "", "", List.of(), position, List.of());
  }

  static Slot of(HelpOperand operand, int position) {
    return new Slot(
        operand.name(), "", operand.description(), operand.choices(), position, List.of());
  }

  static Slot of(HelpOption option) {
    return new Slot(
        option.name(),
        option.valueName(),
        option.description(),
        option.choices(),
        -1,
        option.names());
  }

  static Slot named(String name) {
    return new Slot(name, "", "", List.of(), -1, List.of(name));
  }

  /** The same for {@code TABLES}, {@code <table>} and {@code --table}. */
  String key() {
    String words = Words.kebab(name);
    int end =
        words.length()
            - (!words.isEmpty() && Character.isDigit(words.charAt(words.length() - 1)) ? 1 : 0);
    return Resource.singular(words.substring(0, end)) + words.substring(end);
  }

  /** The word that a call has in this place. */
  Optional<String> in(Arguments call) {
    return position >= 0
        ? call.operands().stream().skip(position).findFirst()
        : spellings.stream()
            .map(call.options()::get)
            .filter(value -> value != null && !value.isEmpty())
            .findFirst();
  }
}
