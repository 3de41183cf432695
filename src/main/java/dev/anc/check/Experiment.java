package dev.anc.check;

import dev.anc.evidence.Call;
import dev.anc.text.Internal;

/** Judges one call, and may run changed copies of it to do so. */
@Internal
@FunctionalInterface
public interface Experiment {
  Judgement on(Call call);

  /** One whose faults cannot be had twice alike, and which makes its own further tries. */
  @FunctionalInterface
  interface ByChance extends Experiment {}
}
