package dev.anc.text;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/** Making, copying and removing whole folders, without following links. */
public final class Folders {
  /** In characters. With two more names, such a path is still short enough for every system. */
  private static final int FAR_BELOW = 128;

  private Folders() {}

  /** A new private folder in {@code TMPDIR}, which is removed when the JVM ends. */
  public static Path temporary() {
    Path folder = temporary(System.getenv());
    Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(folder)));
    return folder;
  }

  /** A new private folder in the {@code TMPDIR} of these variables, which the caller removes. */
  public static Path temporary(Map<String, String> env) {
    String temp = env.getOrDefault("TMPDIR", "");
    Path parent = Path.of(temp.isEmpty() ? System.getProperty("java.io.tmpdir") : temp);
    try {
      // Files.createTempDirectory would first spend tens of milliseconds on a SecureRandom.
      Path folder =
          parent
              .toRealPath()
              .resolve("anc-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
      return Files.createDirectory(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } catch (IOException e) {
      throw noScratchFolder(parent, e);
    }
  }

  public static InputException noScratchFolder(Path parent, IOException cause) {
    return new InputException(
        InputException.Kind.ENVIRONMENT,
        "cannot make a scratch folder in " + parent + ": " + InputException.reason(cause),
        "Set TMPDIR to a writable folder that has room.");
  }

  /** Copies a folder's contents, or one file, into the destination folder. */
  public static void copyInto(Path source, Path destination) throws IOException {
    if (!Files.isDirectory(source)) {
      copyFile(source.toRealPath(), destination.resolve(source.getFileName()));
      return;
    }
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(source)) {
      for (Path entry : entries) {
        Path copy = destination.resolve(entry.getFileName());
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          copyInto(entry, Files.createDirectory(copy));
        } else if (Files.isRegularFile(entry)) {
          // A link becomes a copy, so that a probe cannot write through it.
          copyFile(entry.toRealPath(), copy);
        }
      }
    }
  }

  private static void copyFile(Path source, Path copy) throws IOException {
    Files.copy(source, copy, StandardCopyOption.COPY_ATTRIBUTES);
    copy.toFile().setWritable(true);
  }

  /** Copies a folder's contents as they are: links stay links, and permissions are kept. */
  @Internal
  public static void duplicate(Path source, Path destination) throws IOException {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(source)) {
      for (Path entry : entries) {
        Path copy = destination.resolve(entry.getFileName());
        BasicFileAttributes kind =
            Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (kind.isDirectory()) {
          duplicate(entry, Files.createDirectory(copy));
          Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(entry));
        } else if (!kind.isOther()) {
          Files.copy(entry, copy, StandardCopyOption.COPY_ATTRIBUTES, LinkOption.NOFOLLOW_LINKS);
        }
      }
    }
  }

  /** How much a folder holds. */
  @Internal
  public record Size(int entries, long bytes) {}

  /** Counts until there are more entries than {@code enough}. What cannot be read is left out. */
  @Internal
  public static Size size(Path top, int enough) {
    int count = 0;
    long bytes = 0;
    Deque<Path> open = new ArrayDeque<>(List.of(top));
    while (!open.isEmpty() && count <= enough) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(open.pop())) {
        for (Path entry : entries) {
          count++;
          if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
            open.push(entry);
          } else if (!Files.isSymbolicLink(entry)) {
            bytes += entry.toFile().length();
          }
        }
      } catch (IOException | DirectoryIteratorException ignored) {
        // Its owner is still at work in it.
      }
    }
    return new Size(count, bytes);
  }

  /**
   * Removes what can be removed, also from folders that a program made read-only or nested beyond
   * the longest path that the system takes.
   */
  public static void remove(Path path) {
    // Most are files or empty, and need no look inside.
    if (path.toFile().delete()) {
      return;
    }
    Deque<Path> movedUp = new ArrayDeque<>();
    remove(path, path, movedUp);
    if (!movedUp.isEmpty()) {
      while (!movedUp.isEmpty()) {
        remove(movedUp.pop(), path, movedUp);
      }
      remove(path, path, movedUp);
    }
  }

  /** A folder that lies far below the top is moved there, and left for later. */
  private static void remove(Path path, Path top, Deque<Path> movedUp) {
    try {
      if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
        if (path.toString().length() > top.toString().length() + FAR_BELOW
            && moveUp(path, top, movedUp)) {
          return;
        }
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
          entries.forEach(entry -> remove(entry, top, movedUp));
        }
      }
      Files.deleteIfExists(path);
    } catch (IOException | DirectoryIteratorException ignored) {
      // Another thread got there first, or it cannot be helped; no verdict depends on it.
    }
  }

  private static boolean moveUp(Path folder, Path top, Deque<Path> movedUp) {
    Path place = top.resolve(Long.toHexString(ThreadLocalRandom.current().nextLong()));
    try {
      movedUp.push(Files.move(folder, place, StandardCopyOption.ATOMIC_MOVE));
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
