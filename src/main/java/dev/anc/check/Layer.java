package dev.anc.check;

/** Where a check's evidence comes from. */
public enum Layer {
  BEHAVIORAL,
  SOURCE,
  PROJECT
}
