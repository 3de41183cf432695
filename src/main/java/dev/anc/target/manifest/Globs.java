package dev.anc.target.manifest;

import dev.anc.text.Parts;
import java.util.List;
import org.eclipse.jgit.ignore.FastIgnoreRule;

/** The patterns with which workspaces list their members. */
final class Globs {
  private Globs() {}

  /** Whether a pattern matches the folder, and none that starts with "!" does. */
  static boolean select(List<String> globs, String folder) {
    return globs.stream().anyMatch(glob -> !glob.startsWith("!") && matches(glob, folder))
        && globs.stream()
            .noneMatch(glob -> glob.startsWith("!") && matches(glob.substring(1), folder));
  }

  private static boolean matches(String glob, String folder) {
    String anchored = "/" + Parts.withoutPrefix(glob, "./");
    return new FastIgnoreRule(anchored).isMatch(folder, true, true);
  }
}
