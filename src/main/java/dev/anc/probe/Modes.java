package dev.anc.probe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The modes that shut their owner out of a probe's files, such as 000. They are lifted while anc
 * reads or copies the files, and put back before a tool sees them.
 */
final class Modes {
  static final Modes NONE = new Modes();

  private static final String MODE = "unix:mode";
  private static final int KIND = 0xf000;
  private static final int FOLDER = 0x4000;
  private static final int FILE = 0x8000;
  private static final int OWNER_READS = 0b100_000_000;
  private static final int OWNER_DOES_ALL = 0b111_000_000;

  /** The kernel takes 4,096 bytes, and the folder of a copy may have a longer name. */
  private static final int LONGEST_PATH = 4000;

  /** By relative path, so that a folder comes before all that is in it. */
  private final NavigableMap<Path, Integer> lifted = new TreeMap<>();

  private boolean reachedAll = true;

  private Modes() {}

  /** Opens a probe's folder to its owner. No process of the probe may still run. */
  static Modes lift(Path top) {
    Modes modes = new Modes();
    Deque<Path> open = new ArrayDeque<>(List.of(top));
    while (!open.isEmpty()) {
      Path path = open.pop();
      try {
        if (path.toString().getBytes(UTF_8).length > LONGEST_PATH) {
          modes.reachedAll = false;
        } else if (modes.liftOne(top, path) == FOLDER) {
          try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
            entries.forEach(open::push);
          }
        }
      } catch (IOException | DirectoryIteratorException e) {
        modes.reachedAll = false;
      }
    }
    return modes;
  }

  /** Gives the kind of the entry. */
  private int liftOne(Path top, Path path) throws IOException {
    int mode = (int) Files.getAttribute(path, MODE, NOFOLLOW_LINKS);
    int kind = mode & KIND;
    int needed = kind == FOLDER ? OWNER_DOES_ALL : kind == FILE ? OWNER_READS : 0;
    if ((mode & needed) != needed) {
      Files.setAttribute(path, MODE, (mode & ~KIND) | needed);
      // The areas themselves stay open, or the next probe could not be started in them.
      if (path.getNameCount() > top.getNameCount() + 1) {
        lifted.put(top.relativize(path), mode & ~KIND);
      }
    }
    return kind;
  }

  /** Whether every entry could be looked at. */
  boolean reachedAll() {
    return reachedAll;
  }

  /** The mode that was lifted from this relative path; empty if none was. */
  String of(Path path) {
    Integer mode = lifted.get(path);
    return mode == null ? "" : Integer.toOctalString(mode);
  }

  /** Puts them back, in the folder that they were lifted from or in a copy of it. */
  void restore(Path top) throws IOException {
    for (Map.Entry<Path, Integer> each : lifted.descendingMap().entrySet()) {
      try {
        Files.setAttribute(top.resolve(each.getKey()), MODE, each.getValue());
      } catch (NoSuchFileException ignored) {
        // A copy has no temporary files.
      }
    }
  }
}
