package dev.anc.probe;

import dev.anc.text.Internal;

/** How far a probe is kept from the machine. */
public enum Isolation {
  /** New directories, an allow-listed environment, stubs, and no surviving process. */
  SCRATCH,
  /** All of that, inside bubblewrap: a read-only root, no network and no capabilities. */
  SANDBOX,
  /** Between the two: Landlock and seccomp keep it from other files, processes and the network. */
  LANDLOCK;

  /** What a message tells someone who has neither of the two levels that contain a probe. */
  @Internal
  public static final String HOW_TO_GET_A_SANDBOX =
      "use Linux with bubblewrap, or with kernel 6.12 or later";
}
