package dev.anc.material;

/**
 * A line of a document.
 *
 * @param path relative to the project; for a file of the installed package, only its last names
 * @param line from 1
 * @param text the line as it stands there
 */
public record Place(String path, int line, String text) {
  public String shown() {
    return path + ":" + line;
  }
}
