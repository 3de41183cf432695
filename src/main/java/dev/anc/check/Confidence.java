package dev.anc.check;

/** What a verdict rests on. */
public enum Confidence {
  /** Observed in a run. */
  HIGH,
  /** Declared in help, manifest or source, and not exercised. */
  MEDIUM,
  /** Inferred from names or wording. */
  LOW
}
