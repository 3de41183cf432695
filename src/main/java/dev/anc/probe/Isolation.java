package dev.anc.probe;

/** How far a probe is kept from the machine. */
public enum Isolation {
  /** New directories, an allow-listed environment, stubs, and no surviving process. */
  SCRATCH,
  /** All of that, inside bubblewrap: a read-only root, no network and no capabilities. */
  SANDBOX,
  /** Between the two: Landlock and seccomp keep it from other files, processes and the network. */
  LANDLOCK
}
