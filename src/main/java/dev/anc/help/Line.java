package dev.anc.help;

/**
 * One line of a page.
 *
 * @param number its place on the page, by which readers tell each other what they have taken
 * @param indent the column where the text starts
 * @param text without space at either end
 */
record Line(int number, int indent, String text) {
  /** What stands above the first line and below the last. */
  static final Line ABSENT = new Line(-1, 0, "");

  static Line of(int number, String raw) {
    String text = raw.strip();
    return new Line(number, text.isEmpty() ? 0 : raw.length() - raw.stripLeading().length(), text);
  }

  boolean isBlank() {
    return text.isEmpty();
  }

  /** Where the first run of two spaces starts, which parts a table's columns; -1 if none does. */
  int gap() {
    return text.indexOf("  ");
  }

  /** What follows the offset, at the column where it stands. */
  Line from(int offset) {
    Line rest = of(number, text.substring(offset));
    return new Line(number, indent + offset + rest.indent, rest.text);
  }

  String printed() {
    return " ".repeat(indent) + text;
  }
}
