package dev.anc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the files of a small project. */
public final class ProjectTexts {
  private ProjectTexts() {}

  /** Paths and their texts take turns. */
  public static Path write(Path root, String... pathsAndTexts) {
    for (int i = 0; i < pathsAndTexts.length; i += 2) {
      write(root.resolve(pathsAndTexts[i]), pathsAndTexts[i + 1].getBytes(UTF_8));
    }
    return root;
  }

  public static Path write(Path file, byte[] bytes) {
    try {
      Files.createDirectories(file.getParent());
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A fenced block of Markdown. */
  public static String fenced(String language, String... lines) {
    return "```" + language + "\n" + String.join("\n", lines) + "\n```\n\n";
  }
}
