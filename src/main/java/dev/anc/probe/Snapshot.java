package dev.anc.probe;

import dev.anc.probe.service.Records;
import dev.anc.text.Internal;
import java.nio.file.Path;

/**
 * The working directory, the home and the server's records as a probe left them. It lasts as long
 * as the runner.
 */
@Internal
public final class Snapshot {
  private final Path folder;
  private final Modes modes;

  private final Records records;

  Snapshot(Path folder, Modes modes, Records records) {
    this.records = records;
    this.modes = modes;
    this.folder = folder;
  }

  /** They stay lifted in the folder, which several probes may be copying at once. */
  Modes modes() {
    return modes;
  }

  Records records() {
    return records;
  }

  Path folder() {
    return folder;
  }
}
