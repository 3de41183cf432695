package dev.anc.source;

import dev.anc.text.Parts;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A language whose source is read. */
public enum Language {
  JAVA("Java", "java"),
  RUST("Rust", "rs"),
  PYTHON("Python", "py"),
  GO("Go", "go"),
  JAVASCRIPT("JavaScript", "js|mjs|cjs|jsx"),
  TYPESCRIPT("TypeScript", "ts|mts|cts|tsx");

  private final String title;
  private final String extensions;

  Language(String title, String extensions) {
    this.title = title;
    this.extensions = extensions;
  }

  public String title() {
    return title;
  }

  /** The usual one, with no dot. */
  String extension() {
    return Parts.before(extensions, "|");
  }

  /** By the file's extension. Type declarations and minified files hold no source. */
  public static Optional<Language> ofPath(String path) {
    String extension = path.substring(path.lastIndexOf('.') + 1);
    if (path.matches(".*\\.(?:d\\.[cm]?ts|min\\.js)")) {
      return Optional.empty();
    }
    return Arrays.stream(values())
        .filter(language -> List.of(language.extensions.split("\\|", -1)).contains(extension))
        .findFirst();
  }

  /** By the {@code #!} line of a script that has no extension. */
  public static Optional<Language> ofFirstLine(String line) {
    if (line.matches("#!.*\\b(?:python[\\d.]*|uv run)\\b.*")) {
      return Optional.of(PYTHON);
    }
    if (line.matches("#!.*\\b(?:tsx|ts-node|deno|bun)\\b.*")) {
      return Optional.of(TYPESCRIPT);
    }
    return line.matches("#!.*\\bnode(?:js)?\\b.*") ? Optional.of(JAVASCRIPT) : Optional.empty();
  }
}
