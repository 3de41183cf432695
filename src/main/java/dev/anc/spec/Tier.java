package dev.anc.spec;

/** How strongly the standard asks for something. */
public enum Tier {
  MUST,
  SHOULD,
  MAY
}
