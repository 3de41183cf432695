package dev.anc.skill;

import dev.anc.text.Folders;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/**
 * Replaces a folder whole: the new one is staged beside it and put in place by two renames. Both
 * wait one level down, where a host does not take them for skills.
 */
final class Swap {
  /** Fills the staged folder. */
  interface Filler {
    void fill(Path staged) throws IOException;
  }

  private final Path destination;
  private final Path work;
  private final Path staged;
  private final Path old;

  Swap(Path destination) {
    this.destination = destination;
    this.work = destination.resolveSibling("." + destination.getFileName() + ".swap");
    this.staged = work.resolve("new");
    this.old = work.resolve("old");
  }

  /** Where the installed files are now, also after a run that ended between the renames. */
  Path current() {
    return isHalfDone() && !exists(destination) ? old : destination;
  }

  /** Undoes or clears what an interrupted run left. */
  void recover() throws IOException {
    if (exists(work)) {
      try (FileChannel lockFile = openLockFile()) {
        lock(lockFile);
        rollBack();
        Folders.remove(work);
      }
    }
  }

  void replace(Filler filler) throws IOException {
    try (FileChannel lockFile = openLockFile()) {
      lock(lockFile);
      try {
        filler.fill(Files.createDirectory(staged));
        if (exists(destination)) {
          Files.move(destination, old, StandardCopyOption.ATOMIC_MOVE);
        }
        Files.move(staged, destination, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        rollBack();
        Folders.remove(work);
      }
    }
  }

  private void rollBack() throws IOException {
    if (!isHalfDone()) {
      return;
    }
    if (exists(destination)) {
      throw new IOException("an interrupted install left the old files in " + old + "; move them");
    }
    Files.move(old, destination, StandardCopyOption.ATOMIC_MOVE);
  }

  private boolean isHalfDone() {
    return exists(old) && exists(staged);
  }

  private FileChannel openLockFile() throws IOException {
    if (Files.isSymbolicLink(work)) {
      throw new IOException(work + " is a link");
    }
    Files.createDirectories(work);
    return FileChannel.open(
        work.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  /** Held until the channel closes or the process ends. */
  private void lock(FileChannel lockFile) throws IOException {
    FileLock lock = lockFile.tryLock();
    if (lock == null || !exists(work.resolve("lock"))) {
      throw new IOException("another anc is installing there");
    }
  }

  static boolean exists(Path path) {
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }
}
