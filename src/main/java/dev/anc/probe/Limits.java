package dev.anc.probe;

import dev.anc.probe.isolation.View;
import dev.anc.text.Folders;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How much of the machine one probe's family may take. */
final class Limits {
  static final String ONE_FILE = "256 MiB for one file";

  private static final int PROCESSES = 512;
  private static final long MEMORY_KIB = 2L << 20;
  private static final int FILES = 100_000;
  private static final int KILLED_BY_FILE_SIZE = 128 + 25;

  /** A sandbox's folders that are kept in memory. */
  private static final List<String> IN_MEMORY =
      Stream.concat(View.TEMPORARY.stream(), Stream.of("/dev")).toList();

  private final Path folder;
  private final Isolation isolation;
  private final ScratchDisk disk;

  Limits(Path folder, Isolation isolation, ScratchDisk disk) {
    this.disk = disk;
    this.folder = folder;
    this.isolation = isolation;
  }

  /** The limit that these processes have passed, in words. */
  Optional<String> passedBy(List<String> pids) {
    disk.look();
    if (pids.size() > PROCESSES) {
      return Optional.of(PROCESSES + " processes");
    }
    // The quick figure counts a page once for each process that shares it.
    if (pids.stream().mapToLong(ProcFs::residentKib).sum() > MEMORY_KIB
        && pids.stream().mapToLong(ProcFs::proportionalKib).sum() > MEMORY_KIB) {
      return Optional.of("2 GiB of memory");
    }
    Folders.Size size = Folders.size(folder, FILES);
    if (size.entries() > FILES) {
      return Optional.of("100,000 files");
    }
    return size.bytes() + writtenToMemory(pids) > ScratchDisk.WRITTEN
        ? Optional.of("1 GiB of files")
        : Optional.empty();
  }

  /** Whether it failed because the kernel refused to let a file grow. */
  static boolean hitFileSize(Observation seen) {
    return seen.exitCode() == KILLED_BY_FILE_SIZE
        || (seen.exitCode() > 0
            && Stream.of("ile too large", "EFBIG", "ile size limit exceeded")
                .anyMatch(seen.stderr().text()::contains));
  }

  private long writtenToMemory(List<String> pids) {
    if (isolation != Isolation.SANDBOX) {
      return 0;
    }
    // Only a process whose sandbox is complete sees the probe's folder at its root.
    return pids.stream()
        .map(pid -> "/proc/" + pid + "/root")
        .filter(root -> new File(root + Sandbox.FOLDER).exists() && ProcFs.hasOwnRoot(root))
        .limit(1)
        .flatMap(root -> IN_MEMORY.stream().map(place -> new File(root + place)))
        .filter(place -> !Files.isSymbolicLink(place.toPath()))
        .mapToLong(Limits::used)
        .sum();
  }

  /** Both figures are 0 once the process has gone, so the total is asked last. */
  private static long used(File mount) {
    long free = mount.getFreeSpace();
    return Math.max(0, mount.getTotalSpace() - free);
  }
}
