package dev.anc.skill;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** A program that loads skills from a folder in the user's home. */
public enum Host {
  CLAUDE_CODE(".claude"),
  CODEX(".codex"),
  CURSOR(".cursor"),
  FACTORY(".factory"),
  KIRO(".kiro"),
  OPENCODE(".config/opencode"),
  GEMINI(".gemini"),
  COPILOT(".copilot"),
  AGENTS(".agents");

  private final String folder;

  Host(String folder) {
    this.folder = folder;
  }

  /** As it is typed and printed. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isIn(Path home) {
    return Files.isDirectory(home.resolve(folder));
  }

  Path destination(Path home) {
    return home.resolve(folder).resolve("skills/agent-native-cli");
  }
}
