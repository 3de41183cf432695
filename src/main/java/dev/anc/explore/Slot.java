package dev.anc.explore;

import dev.anc.help.HelpOperand;
import dev.anc.help.HelpOption;
import dev.anc.text.Words;
import java.util.List;

/** A place for a value: an operand, an option's value or a variable. */
record Slot(String name, String type, String description, List<String> choices) {
  static final Slot UNNAMED = new Slot("name", "", "", List.of());

  static Slot of(HelpOperand operand) {
    return new Slot(operand.name(), "", operand.description(), operand.choices());
  }

  static Slot of(HelpOption option) {
    return new Slot(option.name(), option.valueName(), option.description(), option.choices());
  }

  static Slot named(String name) {
    return new Slot(name, "", "", List.of());
  }

  /** The same for {@code TABLES}, {@code <table>} and {@code --table}. */
  String key() {
    return Words.kebab(name).replaceFirst("(?<=[^s])s$", "");
  }
}
