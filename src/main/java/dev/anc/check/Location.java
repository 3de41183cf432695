package dev.anc.check;

/**
 * A place in a project.
 *
 * @param path relative to the project, with forward slashes
 * @param line from 1
 * @param column from 1
 * @param text the line as it stands in the file, or empty
 */
public record Location(String path, int line, int column, String text) {
  /** As {@code path:line:column}. */
  public String place() {
    return path + ":" + line + ":" + column;
  }
}
