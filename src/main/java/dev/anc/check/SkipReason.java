package dev.anc.check;

/** Why a row was not judged. */
public enum SkipReason {
  /** The subject of the check is absent. */
  NOT_APPLICABLE,
  /** The subject may be there, and could not be tested. */
  UNVERIFIED,
  /** The audit profile turns the check off. */
  SUPPRESSED,
  /** The config turns the check off, with a reason. */
  WAIVED
}
