package dev.anc.probe;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;

/** Copying and removing whole folders, without following links. */
final class Folders {
  private Folders() {}

  /** Copies a folder's contents, or one file, into the destination folder. */
  static void copyInto(Path source, Path destination) throws IOException {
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

  /** Removes what can be removed, also from folders that a program made read-only. */
  static void remove(Path path) {
    try {
      if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
          entries.forEach(Folders::remove);
        }
      }
      Files.deleteIfExists(path);
    } catch (IOException | DirectoryIteratorException ignored) {
      // Another thread got there first, or it cannot be helped; no verdict depends on it.
    }
  }
}
