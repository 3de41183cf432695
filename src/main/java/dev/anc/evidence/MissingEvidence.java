package dev.anc.evidence;

/** What a check asked for cannot be had. The message says why, and what would change that. */
public final class MissingEvidence extends RuntimeException {
  private static final long serialVersionUID = 1L;

  MissingEvidence(String reason) {
    super(reason, null, false, false);
  }
}
