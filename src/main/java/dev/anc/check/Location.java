package dev.anc.check;

import dev.anc.text.Printable;
import dev.anc.text.Tokens;

/**
 * A place in a project.
 *
 * @param path relative to the project, with forward slashes
 * @param line from 1
 * @param column from 1
 * @param text the line as it stands in the file, or empty
 */
public record Location(String path, int line, int column, String text) {
  public Location {
    text = Tokens.masked(text);
  }

  /** As {@code path:line:column}. */
  public String place() {
    return path + ":" + line + ":" + column;
  }

  /** The text, as it stays when the line is indented or wrapped anew. */
  public String squeezedText() {
    return Printable.line(text).replaceAll("\\s+", "");
  }

  /** What tells this place from others when lines have moved. */
  public String identity() {
    return path + "\n" + squeezedText();
  }
}
