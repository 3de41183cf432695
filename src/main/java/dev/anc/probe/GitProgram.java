package dev.anc.probe;

import dev.anc.text.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** The user's own git, with their own settings. It is no probe, and runs nothing of a target's. */
@Internal
public final class GitProgram {
  private GitProgram() {}

  /** The file at {@code REV:PATH}; empty if there is no git, it fails, or the file is too large. */
  public static Optional<byte[]> blob(
      Path folder, String revisionAndPath, Map<String, String> env, int maxBytes) {
    if (revisionAndPath.startsWith("-")) {
      return Optional.empty();
    }
    ProcessBuilder git =
        new ProcessBuilder("git", "cat-file", "blob", revisionAndPath)
            .directory(folder.toAbsolutePath().toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    git.environment().clear();
    git.environment().putAll(env);
    git.environment().put("GIT_TERMINAL_PROMPT", "0");
    try {
      Process process = git.start();
      process.getOutputStream().close();
      try (InputStream out = process.getInputStream()) {
        byte[] bytes = out.readNBytes(maxBytes + 1);
        return bytes.length <= maxBytes && process.waitFor() == 0
            ? Optional.of(bytes)
            : Optional.empty();
      } finally {
        process.destroy();
      }
    } catch (IOException noGit) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }
}
