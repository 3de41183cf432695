package dev.anc.probe;

import dev.anc.text.Internal;
import java.nio.file.Path;

/** The working directory and the home as a probe left them. It lasts as long as the runner. */
@Internal
public final class Snapshot {
  private final Path folder;
  private final Modes modes;

  Snapshot(Path folder, Modes modes) {
    this.modes = modes;
    this.folder = folder;
  }

  /** They stay lifted in the folder, which several probes may be copying at once. */
  Modes modes() {
    return modes;
  }

  Path folder() {
    return folder;
  }
}
