package dev.anc.scorecard;

/** A version of the scorecard's JSON format. */
public enum SchemaVersion {
  /** The format of the Rust anc, with no added field. */
  V0_5("0.5"),
  V1_0("1.0"),
  V1_1("1.1");

  private final String key;

  SchemaVersion(String key) {
    this.key = key;
  }

  public String key() {
    return key;
  }
}
