package dev.anc.evidence;

import dev.anc.text.Internal;

/** How far a call got, from the least to the most. */
@Internal
public enum Progress {
  /** The parser turned it down, so it says nothing about the command. */
  REJECTED,
  FAILED,
  /** It got as far as its server, or went on until it was stopped. */
  REACHED_SERVER,
  /** It exited 0 with no complaint, and nothing shows that it did its work. */
  ENDED,
  WORKED;

  public boolean atLeast(Progress other) {
    return compareTo(other) >= 0;
  }
}
