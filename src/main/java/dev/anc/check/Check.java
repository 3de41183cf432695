package dev.anc.check;

import dev.anc.evidence.Evidence;

/** A function from evidence to an outcome. It reads no file and starts no process. */
public abstract class Check {
  private final Rule rule;
  private final Layer layer;

  protected Check(Layer layer, Rule.Builder rule) {
    this.layer = layer;
    this.rule = rule.build();
  }

  public final Rule rule() {
    return rule;
  }

  public final Layer layer() {
    return layer;
  }

  public abstract Outcome judge(Evidence evidence);
}
