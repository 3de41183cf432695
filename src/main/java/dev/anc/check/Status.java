package dev.anc.check;

/** The verdict of one row. */
public enum Status {
  PASS,
  /** A missed SHOULD or MAY. */
  WARN,
  /** A missed MUST. */
  FAIL,
  SKIP,
  /** The check itself broke. */
  ERROR;

  public boolean isMiss() {
    return this == WARN || this == FAIL;
  }

  /** Whether the row counts towards score and coverage. */
  public boolean isJudged() {
    return this == PASS || isMiss();
  }
}
