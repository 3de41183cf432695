package dev.anc.probe;

import dev.anc.text.InputException;
import dev.anc.text.Printable;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The file system that holds the probes' folders. What a tool does while that is full says nothing
 * about the tool.
 */
final class ScratchDisk {
  static final long WRITTEN = 1L << 30;

  /** File systems refuse a write some blocks before their last. */
  private static final long LAST_BYTES = 128 << 10;

  private final Path root;
  private final AtomicLong timesFull = new AtomicLong();
  private final AtomicLong trials = new AtomicLong();

  ScratchDisk(Path root) {
    this.root = root;
  }

  /**
   * How often it has been found full. One probe may fill it, end and be cleared away while another
   * runs, so each compares this figure with the one from its start.
   */
  long timesFull() {
    return timesFull.get();
  }

  /** Looks whether it is full now. */
  boolean look() {
    return count(hasLessThan(LAST_BYTES) || !takesAFile());
  }

  /**
   * Whether the tool printed the system's error for a full disk, and can have met with that here. A
   * tool that removes its half-written file leaves room again.
   */
  boolean explains(Observation seen) {
    return count(
        hasLessThan(WRITTEN)
            && Stream.of(seen.stderr(), seen.stdout())
                .anyMatch(output -> saysFull(Printable.cut(output.text(), 20_000))));
  }

  /** The same for a failure of anc's own, whose words may be in the user's language. */
  boolean explains(IOException failure) {
    return look()
        || count(
            saysFull(InputException.reason(failure))
                || (failure.getClass() == FileSystemException.class
                    && hasLessThan(Allowance.BYTES_IN_A_SNAPSHOT)));
  }

  ProbeException full(@Nullable IOException cause) {
    return new ProbeException(
        "the disk with anc's scratch folder is full ("
            + root.getParent()
            + "); make room there, or set TMPDIR to a folder that has some",
        cause);
  }

  private boolean count(boolean isFull) {
    if (isFull) {
      timesFull.incrementAndGet();
    }
    return isFull;
  }

  private static boolean saysFull(String text) {
    return Stream.of("no space left on device", "disk quota exceeded", "enospc", "edquot")
        .anyMatch(text.toLowerCase(Locale.ROOT)::contains);
  }

  /** A file system with no fixed size gives 0 for both figures. */
  private boolean hasLessThan(long bytes) {
    File folder = root.toFile();
    return folder.getUsableSpace() < bytes && folder.getTotalSpace() > 0;
  }

  /** Free bytes do not show a quota, or that no inode is left. */
  private boolean takesAFile() {
    Path file = root.resolve("room-" + trials.incrementAndGet());
    try {
      Files.write(file, new byte[1]);
      return true;
    } catch (IOException e) {
      return !Files.isWritable(root);
    } finally {
      file.toFile().delete();
    }
  }
}
