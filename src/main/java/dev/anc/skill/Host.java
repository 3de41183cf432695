package dev.anc.skill;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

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

  /** Its own folder, which a variable may have moved. */
  Path folder(Path home, Map<String, String> env) {
    Optional<Path> moved =
        switch (this) {
          case CLAUDE_CODE -> folderIn(env, "CLAUDE_CONFIG_DIR");
          case CODEX -> folderIn(env, "CODEX_HOME");
          case OPENCODE ->
              folderIn(env, "XDG_CONFIG_HOME")
                  .filter(Path::isAbsolute)
                  .map(config -> config.resolve("opencode"));
          default -> Optional.empty();
        };
    return moved.map(path -> path.toAbsolutePath().normalize()).orElse(usualFolder(home));
  }

  Path usualFolder(Path home) {
    return home.resolve(folder);
  }

  /** The hosts whose usual folders it loads skills from too. */
  List<Host> alsoReads() {
    return switch (this) {
      case CURSOR -> List.of(AGENTS, CLAUDE_CODE, CODEX);
      case OPENCODE -> List.of(AGENTS, CLAUDE_CODE);
      case CODEX, GEMINI, COPILOT -> List.of(AGENTS);
      case CLAUDE_CODE, FACTORY, KIRO, AGENTS -> List.of();
    };
  }

  private static Optional<Path> folderIn(Map<String, String> env, String variable) {
    return Optional.ofNullable(env.get(variable)).filter(value -> !value.isBlank()).map(Path::of);
  }
}
