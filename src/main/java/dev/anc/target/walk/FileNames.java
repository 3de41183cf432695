package dev.anc.target.walk;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parts of a relative path with forward slashes, where the project's own folder is "". */
public final class FileNames {
  private static final Set<String> SOURCE_EXTENSIONS =
      Set.of("java", "rs", "py", "go", "js", "mjs", "cjs", "jsx", "ts", "mts", "cts", "tsx");
  private static final Pattern JVM_SOURCES =
      Pattern.compile("(?:^|/)src/[^/]+/(?:java|kotlin|groovy|scala|resources)(?=/|$)");

  private FileNames() {}

  public static String name(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  public static String folder(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }

  public static String join(String folder, String name) {
    return folder.isEmpty() ? name : folder + "/" + name;
  }

  public static boolean isWithin(String path, String folder) {
    return folder.isEmpty() || path.equals(folder) || path.startsWith(folder + "/");
  }

  public static int depth(String path) {
    int depth = 0;
    for (int at = path.indexOf('/'); at >= 0; at = path.indexOf('/', at + 1)) {
      depth++;
    }
    return depth;
  }

  public static boolean isSource(String path) {
    int dot = path.lastIndexOf('.');
    return dot >= 0 && SOURCE_EXTENSIONS.contains(path.substring(dot + 1));
  }

  /** Up to a source root such as src/main/java, below which folders are only package names. */
  public static Optional<String> jvmSourceRoot(String path) {
    Matcher root = JVM_SOURCES.matcher(path);
    return path.contains("src/") && root.find()
        ? Optional.of(path.substring(0, root.end()))
        : Optional.empty();
  }

  /** Whether the folders in this one are named after subcommands, such as test or vendor. */
  public static boolean holdsCommands(String folder) {
    return Set.of("cmd", "cmds", "command", "commands", "subcommands").contains(name(folder));
  }
}
