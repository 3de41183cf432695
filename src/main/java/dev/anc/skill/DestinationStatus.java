package dev.anc.skill;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** What is at a destination before anything is written. */
public enum DestinationStatus {
  ABSENT,
  EMPTY_DIR,
  NON_EMPTY_DIR,
  /** Also a link, since anc makes none and writes through none. */
  FILE;

  static DestinationStatus of(Path path) {
    if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      return Swap.exists(path) ? FILE : ABSENT;
    }
    String[] names = path.toFile().list();
    return names != null && names.length == 0 ? EMPTY_DIR : NON_EMPTY_DIR;
  }
}
