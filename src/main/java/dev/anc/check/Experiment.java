package dev.anc.check;

import dev.anc.evidence.Call;
import dev.anc.text.Internal;

/** Judges one call, and may run changed copies of it to do so. */
@Internal
@FunctionalInterface
public interface Experiment {
  Judgement on(Call call);
}
