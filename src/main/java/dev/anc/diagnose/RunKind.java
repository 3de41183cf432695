package dev.anc.diagnose;

/** How the run went. Rejected, failed and crashed can also go with exit 0. */
public enum RunKind {
  /** It exited 0 with no complaint. */
  CLEAN,
  /** It exited 0, changed nothing, and showed nothing or said that there is nothing. */
  EMPTY,
  /** It exited 0 with its usage. */
  USAGE,
  /** The argument parser turned the call down. */
  REJECTED,
  FAILED,
  CRASHED,
  /** It put a question to a person. */
  ASKED,
  /** The machine or the sandbox was in its way. */
  BLOCKED,
  /** It had to be stopped, and had asked nothing. */
  STOPPED
}
