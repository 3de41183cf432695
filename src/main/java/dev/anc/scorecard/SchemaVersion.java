package dev.anc.scorecard;

import dev.anc.text.Internal;

/** A version of the scorecard's JSON format. */
public enum SchemaVersion {
  /** The format of the Rust anc, with no added field. */
  V0_5("0.5"),
  V1_0("1.0"),
  V1_1("1.1"),
  /** The format of the Rust anc 0.7, which follows the standard 0.6. */
  V0_9("0.9"),
  V1_2("1.2");

  private final String key;

  SchemaVersion(String key) {
    this.key = key;
  }

  public String key() {
    return key;
  }

  /** Whether it has findings and the interface. */
  boolean hasFindings() {
    return this == V1_1 || this == V1_2;
  }

  /** Whether it is one of the Rust anc's, which allow no added field. */
  @Internal
  public boolean isClosed() {
    return this == V0_5 || this == V0_9;
  }
}
