package dev.anc.probe;

import dev.anc.text.Internal;
import java.nio.file.Path;

/** The working directory and the home as a probe left them. It lasts as long as the runner. */
@Internal
public final class Snapshot {
  private final Path folder;

  Snapshot(Path folder) {
    this.folder = folder;
  }

  Path folder() {
    return folder;
  }
}
