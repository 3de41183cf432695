package dev.anc.probe;

import dev.anc.probe.service.Exchange;
import dev.anc.text.Folders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** What a run may keep of its probes. Later ones keep less, so that a flood fits a small heap. */
final class Allowance {
  private static final long AMPLE = 48L << 20;
  private static final long SCARCE = 96L << 20;
  private static final int BYTES_FOR_AN_ENTRY = 200;

  private static final int ENTRIES_IN_A_SNAPSHOT = 2000;
  static final long BYTES_IN_A_SNAPSHOT = 16L << 20;
  private static final long BYTES_IN_ALL_SNAPSHOTS = 1L << 30;

  private final AtomicLong inMemory = new AtomicLong();
  private final AtomicLong onDisk = new AtomicLong();

  /** For one stream. */
  int outputBytes() {
    long used = inMemory.get();
    return used < AMPLE ? Capture.KEPT : used < SCARCE ? 256 << 10 : 4 << 10;
  }

  List<FileChange> changes(List<FileChange> all) {
    return all.stream().limit(outputBytes() / BYTES_FOR_AN_ENTRY).toList();
  }

  List<Exchange> exchanges(List<Exchange> all) {
    List<Exchange> kept = new ArrayList<>();
    long room = outputBytes();
    for (int i = 0; i < all.size() && room > 0; i++) {
      kept.add(all.get(i));
      room -= size(all.get(i));
    }
    return List.copyOf(kept);
  }

  void count(Observation seen) {
    inMemory.addAndGet(
        (long) seen.stdout().text().length()
            + seen.stderr().text().length()
            + (long) BYTES_FOR_AN_ENTRY * seen.changes().size()
            + seen.traces().exchanges().stream().mapToLong(Allowance::size).sum());
  }

  /** Why a folder is too large to be kept, and copied for each later probe; empty if it is not. */
  Optional<String> refusal(Path folder) {
    Folders.Size size = Folders.size(folder, ENTRIES_IN_A_SNAPSHOT);
    if (size.entries() > ENTRIES_IN_A_SNAPSHOT) {
      return Optional.of("its files are over anc's limit of 2,000 files for a state");
    }
    if (size.bytes() > BYTES_IN_A_SNAPSHOT) {
      return Optional.of("its files are over anc's limit of 16 MiB for a state");
    }
    return onDisk.addAndGet(size.bytes()) > BYTES_IN_ALL_SNAPSHOTS
        ? Optional.of("the states of this run are over anc's limit of 1 GiB for all of them")
        : Optional.empty();
  }

  private static long size(Exchange exchange) {
    Request request = exchange.request();
    return (long) request.body().length()
        + exchange.body().length()
        + (long) BYTES_FOR_AN_ENTRY * request.headers().size();
  }
}
