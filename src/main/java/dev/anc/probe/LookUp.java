package dev.anc.probe;

import dev.anc.text.Internal;

/**
 * Something that a traced probe looked for and did not find. The name is the tool's own text.
 *
 * @param name a program's bare name, or a file's path from the working directory, or from the home
 *     with {@code ~/}; what was opened as a folder ends in a slash
 */
@Internal
public record LookUp(Kind kind, String name) {
  /** What was looked for. */
  public enum Kind {
    FILE,
    PROGRAM
  }

  public static LookUp file(String path) {
    return new LookUp(Kind.FILE, path);
  }

  public static LookUp program(String name) {
    return new LookUp(Kind.PROGRAM, name);
  }

  public boolean isFile() {
    return kind == Kind.FILE;
  }
}
